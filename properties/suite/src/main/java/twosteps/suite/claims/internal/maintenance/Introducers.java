package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.internal.Fractions;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.claims.internal.overlay.SceneCodec;
import twosteps.suite.generators.Generators;
import twosteps.suite.generators.Scene;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 22: many members hear of both ends of a future edge, and so can introduce them. */
final class Introducers {
    private static final String PAIR = "de Bruijn pair";

    static final Definition CLAIM = Definition.holding(
            "introducers",
            "Lemma 22",
            "Neighbours have introducers",
            "maintenance.md",
            "The proof treats list edges only. The neighbourhoods of a de Bruijn pair also share an arc of 2cλ/n.",
            new Statement(
                    "Once the handover graph is built, at least 14cλ/17 live members introduce two given neighbours of the next overlay, except with probability 1/n^k.",
                    Hypothesis.OF_ROUTING,
                    BlindChurn.calculated(
                            "The binomial tail of the live members on the arc that both neighbourhoods share.",
                            Introducers::bound),
                    new Searched<>(
                            "On generated overlays, neighbours must share such an arc, and a member that hears of both must introduce them.",
                            Preset.TINY.parameters(),
                            parameters -> Generators.scenes(),
                            (scene, parameters, variant) -> introduced(scene, variant),
                            new SceneCodec(),
                            300,
                            List.of(PAIR),
                            true),
                    new Sampled(
                            "runs",
                            "A de Bruijn pair of the last handover must have too few introducers no more often than calculated.",
                            Ground.small(Ground.Kind.IDEAL, "c=0.2,rounds=28"),
                            Event.of(Watch.folding(Introducers::counted)),
                            new Standard.Fits(600, Introducers::bound),
                            List.of(PAIR))));

    private Introducers() {}

    private static long enough(Parameters parameters) {
        return Fractions.ceil(parameters.halfSwarm().multiply(14).divide(17));
    }

    private static Bound bound(Parameters parameters) {
        return Bound.atMost(
                Bound.whp(parameters),
                List.of(new Bound.Term(
                        "the shared arc has fewer than " + Words.count(enough(parameters), "live member"),
                        new Binomial(parameters.minVeterans(), 2 * SwarmBounds.radius(parameters))
                                .atMost(enough(parameters) - 1))));
    }

    /** The pair is the next overlay's middle node and its leftmost de Bruijn neighbour, which shares the least with it. */
    private static Trial counted(Trial soFar, World world, Setup setup) {
        if (!world.overlays().isHandover()
                || world.round() + 2 < setup.parameters().rounds()) {
            return soFar;
        }
        Lds next = world.overlays().ahead().lds();
        Point one = next.placement().position(next.placement().size() / 2);
        Swarm neighbours =
                next.placement().within(next.geometry().neighbourhood(one).lowerDeBruijn());
        if (neighbours.isEmpty()) {
            return soFar;
        }
        long count = world.overlay().viewFrom(one).toMap().entrySet().stream()
                .filter(member ->
                        world.isMember(member.getKey()) && next.hasEdge(neighbours.position(0), member.getValue()))
                .count();
        return soFar.noting(PAIR, true)
                .failingIf(
                        count < enough(setup.parameters()),
                        () -> Failure.inRound(
                                world.round(),
                                "few-introducers",
                                "two neighbours have " + Words.count(count, "introducer")));
    }

    private static Trial introduced(Scene scene, Variant variant) {
        Lds next = scene.next();
        Map<Integer, Set<Integer>> listeners = new Handovers(scene, variant).introducedBy(scene.point());
        Map<Integer, Point> positions = next.placement().toMap();
        Trial trial = Trial.PASSED;
        for (Map.Entry<Integer, Point> owner : positions.entrySet()) {
            Point from = owner.getValue();
            for (Map.Entry<Integer, Point> neighbour :
                    next.viewFrom(from).toMap().entrySet()) {
                Point to = neighbour.getValue();
                boolean hearsBoth = next.hasEdge(from, scene.point()) && next.hasEdge(to, scene.point());
                trial = trial.noting(
                                PAIR,
                                hearsBoth
                                        && !next.geometry()
                                                .neighbourhood(from)
                                                .list()
                                                .contains(to))
                        .failingIf(
                                !shareAnArc(next.geometry(), from, to),
                                () -> Failure.of(
                                        "short-overlap",
                                        "the neighbourhoods of " + from + " and " + to + " share less than 2ρ"))
                        .failingIf(
                                hearsBoth
                                        && !listeners
                                                .getOrDefault(neighbour.getKey(), Set.of())
                                                .contains(owner.getKey()),
                                () -> Failure.of(
                                        "not-introduced",
                                        "the node at " + from + " gets no CREATE for its neighbour at " + to));
            }
        }
        return trial;
    }

    /** An arc of length 2ρ that lies in both, if there is one, starts or ends where one of their arcs does. */
    private static boolean shareAnArc(Geometry geometry, Point one, Point other) {
        Arc list = geometry.neighbourhood(other).list();
        long length = Math.min(2 * geometry.swarmRadius(), Point.RING - 1);
        return geometry.neighbourhood(one).arcs().stream()
                .anyMatch(arc -> Stream.of(arc, list)
                        .map(either -> Arc.rightOf(either.leftEnd(), length))
                        .anyMatch(shared -> covers(arc, shared) && covers(list, shared)));
    }

    private static boolean covers(Arc outer, Arc inner) {
        return outer.length() == Point.RING - 1
                || outer.leftEnd().unitsTo(inner.leftEnd()) + inner.length() <= outer.length();
    }
}
