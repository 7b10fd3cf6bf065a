package twosteps.model.lemmas.internal.geometry;

import static twosteps.model.lemmas.internal.geometry.Formula.all;
import static twosteps.model.lemmas.internal.geometry.Formula.any;
import static twosteps.model.lemmas.internal.geometry.Formula.in;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twosteps.model.design.Link;
import twosteps.model.lemmas.internal.geometry.Formula.Shape;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.internal.Links;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * The steps of Lemmas 5, 10, 12, 21 and 22, and of one-step's, that are about arcs alone. They hold no constant of the overlay.
 *
 * @param neighbourhood the arcs of N(p), one for each link. In the paper's protocol the list arc is the first.
 */
public record GeometricSteps(List<Link> links, List<Shape> neighbourhood) {
    private static final Shape SWARM = Geometry::swarm;
    private static final Shape LEFT = Geometry::leftHalf;
    private static final Shape RIGHT = Geometry::rightHalf;
    private static final List<String> P_V_W = List.of("p", "v", "w");

    public static GeometricSteps of(List<Link> links) {
        return new GeometricSteps(
                links,
                IntStream.range(0, links.size())
                        .<Shape>mapToObj(link -> (geometry, p) ->
                                geometry.neighbourhood(p).arcs().get(link))
                        .toList());
    }

    /** Lemma 5. */
    public List<Implication> swarmProperty() {
        return forEachLink(link -> new Implication(
                "swarm-" + link,
                "v in S(p) has an edge to w in the swarm of p's image under " + links.get(link),
                P_V_W,
                all(in("v", SWARM, "p"), in("w", atImage(link, SWARM), "p")),
                edge("v", "w", link)));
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
                        edge("v", "w", 0)),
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
                        edge("v", "w", 0)));
    }

    /** Lemma 21. */
    public List<Implication> holdersOnBothSides() {
        return forEachLink(link -> new Implication(
                "both-sides-" + link,
                "u left and v right of p in S(p) know w in N(p) between them",
                List.of("p", "u", "v", "w"),
                all(in("u", LEFT, "p"), in("v", RIGHT, "p"), in("w", neighbourhood.get(link), "p")),
                any(edge("u", "w", link), edge("v", "w", link))));
    }

    /** Lemma 22. The shared arc starts where w's list arc does, or where the arc of v that holds w does. */
    public List<Implication> sharedArc() {
        return forEachLink(link -> new Implication(
                "shared-arc-" + link,
                "neighbours v and w both have edges to all x on one arc of 2ρ, or to all y on another",
                List.of("v", "w", "x", "y"),
                all(
                        in("w", neighbourhood.get(link), "v"),
                        in("x", firstTwoRadii(neighbourhood.get(0)), "w"),
                        in("y", firstTwoRadii(neighbourhood.get(link)), "v")),
                any(all(edge("v", "x", link), edge("w", "x", 0)), all(edge("v", "y", link), edge("w", "y", 0)))));
    }

    /** One-step's last send, which is also the last hop. */
    public List<Implication> lastHop() {
        return forEachLink(link -> {
            int divisor = links.get(link).divisor();
            Shape left = (geometry, x) ->
                    Arc.rightOf(x.plus(-geometry.swarmRadius() / divisor), geometry.swarmRadius() / divisor);
            Shape right = (geometry, x) -> Arc.rightOf(x, geometry.swarmRadius() / divisor);
            return new Implication(
                    "last-hop-" + link,
                    "if x's image under " + links.get(link)
                            + " is near p, then v on the side of S(x) towards p has an edge to w in S(p)",
                    List.of("p", "x", "v", "w"),
                    all(
                            any(
                                    all(in("p", atImage(link, left), "x"), in("v", LEFT, "x")),
                                    all(in("p", atImage(link, right), "x"), in("v", RIGHT, "x"))),
                            in("w", SWARM, "p")),
                    edge("v", "w", link));
        });
    }

    /** One-step's JOINs, given where those for a position go. */
    public List<Implication> joinsReachAll(BiFunction<Geometry, Point, List<Point>> targets) {
        Geometry probe = Links.geometry(Point.RING >> 40, links);
        return forEachLink(link -> {
            // Those that lie near the link's own preimage of a point are the ones that a proof needs.
            Point preimage = Point.wrapping(
                    -links.get(link).divisor() * links.get(link).offset().units());
            List<Point> ofZero = targets.apply(probe, Point.ZERO);
            Map<Boolean, List<Formula>> swarms = IntStream.range(0, ofZero.size())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            join -> ofZero.get(join).distanceTo(preimage) < probe.swarmRadius() << 10,
                            Collectors.mapping(
                                    join -> in(
                                            "v",
                                            (geometry, p) -> geometry.swarm(
                                                    targets.apply(geometry, p).get(join)),
                                            "p"),
                                    Collectors.toList())));
            return new Implication(
                    "joins-" + link,
                    "v that must know a node at p by " + links.get(link)
                            + " is in the swarm of one of that node's JOINs",
                    List.of("p", "v"),
                    in("p", neighbourhood.get(link), "v"),
                    new Formula.Any(swarms.getOrDefault(true, List.of()), swarms.getOrDefault(false, List.of())));
        });
    }

    private List<Implication> forEachLink(IntFunction<Implication> step) {
        return IntStream.range(0, links.size()).mapToObj(step).toList();
    }

    private Shape atImage(int link, Shape arc) {
        return (geometry, p) -> arc.at(geometry, links.get(link).imageOf(p));
    }

    /** By any link, though most likely by one of this link's family. */
    private Formula edge(String from, String to, int likely) {
        Map<Boolean, List<Formula>> arcs = IntStream.range(0, links.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        link -> Links.areOneFamily(links.get(link), links.get(likely)),
                        Collectors.mapping(link -> in(to, neighbourhood.get(link), from), Collectors.toList())));
        return new Formula.Any(arcs.getOrDefault(true, List.of()), arcs.getOrDefault(false, List.of()));
    }

    private static Shape firstTwoRadii(Shape arc) {
        return (geometry, p) -> Arc.rightOf(arc.at(geometry, p).leftEnd(), 2 * geometry.swarmRadius());
    }
}
