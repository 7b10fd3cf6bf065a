package twosteps.model.lemmas.internal.geometry;

import static twosteps.model.lemmas.internal.geometry.Formula.all;
import static twosteps.model.lemmas.internal.geometry.Formula.any;
import static twosteps.model.lemmas.internal.geometry.Formula.in;

import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.lemmas.internal.geometry.Formula.Shape;
import twosteps.model.overlay.Geometry;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Bit;

/**
 * The steps of Lemmas 5, 10, 12, 21 and 22 that are about arcs alone. They hold no constant of the overlay.
 *
 * @param neighbourhood the arcs of N(p), the list arc first
 */
public record GeometricSteps(List<Shape> neighbourhood) {
    public static final GeometricSteps OF_THE_MODEL = new GeometricSteps(List.of(
            (geometry, p) -> geometry.neighbourhood(p).list(),
            (geometry, p) -> geometry.neighbourhood(p).lowerDeBruijn(),
            (geometry, p) -> geometry.neighbourhood(p).upperDeBruijn()));

    private static final Shape SWARM = Geometry::swarm;
    private static final Shape LEFT = Geometry::leftHalf;
    private static final Shape RIGHT = Geometry::rightHalf;
    private static final List<String> P_V_W = List.of("p", "v", "w");

    /** Lemma 5. */
    public List<Implication> swarmProperty() {
        Shape lower = (geometry, p) -> geometry.swarm(p.shiftIn(Bit.ZERO));
        Shape upper = (geometry, p) -> geometry.swarm(p.shiftIn(Bit.ONE));
        return List.of(new Implication(
                "halves",
                "v in S(p) has an edge to w in S(p/2) or S((p+1)/2)",
                P_V_W,
                all(in("v", SWARM, "p"), any(in("w", lower, "p"), in("w", upper, "p"))),
                edge("v", "w")));
    }

    /** Lemma 10. The edge is that of Definition 5, and w is on the arc that v is told about. */
    public List<Implication> handoverProperty() {
        Formula swarmsOverlap =
                any(new Formula.Inside(SWARM, "v", SWARM, "w"), new Formula.Inside(SWARM, "w", SWARM, "v"));
        return List.of(
                new Implication(
                        "handover",
                        "v in S(p) has a handover edge to w in the next S(p)",
                        P_V_W,
                        all(in("v", SWARM, "p"), in("w", SWARM, "p")),
                        all(swarmsOverlap, in("w", neighbourhood.get(0), "v"))),
                new Implication(
                        "sides",
                        "v on either side of S(p) is in S(p)",
                        List.of("p", "v"),
                        any(in("v", LEFT, "p"), in("v", RIGHT, "p")),
                        in("v", SWARM, "p")));
    }

    /** Lemma 12, for the sends that Lemmas 5 and 10 leave out. */
    public List<Implication> firstAndLastSend() {
        return List.of(
                new Implication(
                        "first-send",
                        "v has an edge to w in S(v)",
                        List.of("v", "w"),
                        in("w", SWARM, "v"),
                        edge("v", "w")),
                new Implication(
                        "last-holders",
                        "if a route ends at x, within ρ of p, then v on the side of S(x) towards p is in S(p)",
                        List.of("p", "x", "v"),
                        any(all(in("p", LEFT, "x"), in("v", LEFT, "x")), all(in("p", RIGHT, "x"), in("v", RIGHT, "x"))),
                        in("v", SWARM, "p")),
                new Implication(
                        "last-send",
                        "v in S(p) has an edge to w in S(p)",
                        P_V_W,
                        all(in("v", SWARM, "p"), in("w", SWARM, "p")),
                        edge("v", "w")));
    }

    /** Lemma 21. */
    public List<Implication> holdersOnBothSides() {
        return List.of(new Implication(
                "both-sides",
                "u left and v right of p in S(p) know w in N(p) between them",
                List.of("p", "u", "v", "w"),
                all(in("u", LEFT, "p"), in("v", RIGHT, "p"), edge("p", "w")),
                any(edge("u", "w"), edge("v", "w"))));
    }

    /** Lemma 22. The shared arc starts where w's list arc does, or where the arc of v that holds w does. */
    public List<Implication> sharedArc() {
        return IntStream.range(0, neighbourhood.size())
                .mapToObj(arc -> new Implication(
                        "shared-arc-" + arc,
                        "neighbours v and w both have edges to all x on one arc of 2ρ, or to all y on another",
                        List.of("v", "w", "x", "y"),
                        all(
                                in("w", neighbourhood.get(arc), "v"),
                                in("x", firstTwoRadii(neighbourhood.get(0)), "w"),
                                in("y", firstTwoRadii(neighbourhood.get(arc)), "v")),
                        any(all(edge("v", "x"), edge("w", "x")), all(edge("v", "y"), edge("w", "y")))))
                .toList();
    }

    private Formula edge(String from, String to) {
        return new Formula.Any(
                neighbourhood.stream().map(arc -> in(to, arc, from)).toList());
    }

    private static Shape firstTwoRadii(Shape arc) {
        return (geometry, p) -> Arc.rightOf(arc.at(geometry, p).leftEnd(), 2 * geometry.swarmRadius());
    }
}
