package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.churn.Plan;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.internal.Fractions;
import twosteps.model.lemmas.Severity;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Point;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.internal.SharedSenders;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.SceneCodec;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.checks.internal.Solved;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.generators.Generators;
import twosteps.suite.generators.Scene;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 22: many members hear of both ends of a future edge, and so can introduce them. */
public final class Introducers {
    private static final String PAIR = "de Bruijn pair";

    public static final Searched<Scene> INTRODUCED = new Searched<>(
            "On generated overlays, a member that hears of two neighbours must introduce them.",
            Preset.TINY.parameters(),
            parameters -> Generators.scenes(),
            (scene, parameters, variant) -> introduced(scene, variant),
            new SceneCodec(),
            300,
            List.of(PAIR),
            true);

    public static final Sampled LIVE_ONES = new Sampled(
            "runs",
            "A de Bruijn pair of the last handover must have too few introducers no more often than calculated.",
            Ground.small(Ground.Kind.IDEAL, "c=0.2,rounds=28"),
            Event.of(Watch.folding(Introducers::counted)),
            new Standard.Fits(600, Introducers::thinArc),
            List.of(PAIR));

    /** The cluster adversary's strike, in the last round of a run. */
    private static final Strategy LAST_ROUND_STRIKE = Strategy.of("cluster in the last round", () -> now -> {
        Plan plan = now.plan();
        now.topology()
                .filter(edges -> now.round() == now.parameters().rounds() - 1)
                .ifPresent(
                        edges -> SharedSenders.closestFirst(edges, now.coins()).forEachOrdered(plan::remove));
        return plan.moves();
    });

    static final Definition CLAIM = Definition.erratum(
                    "introducers",
                    "Lemma 22",
                    "Neighbours have introducers",
                    "maintenance.md",
                    Severity.WORDING,
                    "Good introducers must stay until round 2i+2, when a legal adversary sees their overlay and can remove an arc of it. They have sent by then, so live ones are enough. The proof also leaves out de Bruijn pairs.",
                    new Statement(
                            "Two given neighbours of overlay i+1 have at least 14cλ/17 good introducers, which hear of both in round 2i+1 and stay for round 2i+2, except with probability 1/n^k.",
                            Hypothesis.OF_ROUTING,
                            new Calculated(
                                    "In round 2i+2 the adversary removes an arc of 4cλ/n, and the pair may have all its introducers there.",
                                    Preset.PAPER.parameters(),
                                    Strike::spoilsIntroducers),
                            new Sampled(
                                    "strike",
                                    "With the paper's swarm radius and churn, the cluster adversary strikes in round 2i+2, and a de Bruijn pair's good introducers are counted.",
                                    new Ground(
                                            Ground.Kind.IDEAL,
                                            Preset.LAB.parameters().with("c=1.045,rounds=35"),
                                            LAST_ROUND_STRIKE),
                                    Event.of(GoodOnes::new),
                                    new Standard.Rarely(Bound::whp),
                                    List.of(PAIR))),
                    new Statement(
                            "Two given neighbours of overlay i+1 have at least 14cλ/17 introducers that are live in round 2i+1, except with probability 1/n^k.",
                            Hypothesis.OF_ROUTING,
                            BlindChurn.calculated(
                                    "The bound of Lemma 21, and the binomial tail of the live members on the arc that both neighbourhoods share.",
                                    parameters -> thinArc(parameters)
                                            .or(HandoverBuilt.bound(parameters).terms())),
                            new Solved(
                                    "An SMT solver proves that the neighbourhoods of any two neighbours share an arc of 2cλ/n.",
                                    GeometricSteps.OF_THE_MODEL.sharedArc()),
                            INTRODUCED,
                            LIVE_ONES))
            .given("handover-built");

    /** Counts the introducers of the last handover that has a round after it, in that round. */
    private static final class GoodOnes extends Inspector {
        private final Parameters parameters;
        private Optional<List<Integer>> introducers = Optional.empty();

        GoodOnes(Setup setup) {
            parameters = setup.parameters();
        }

        @Override
        public void see(World world) {
            introducers.ifPresent(all -> {
                long good = all.stream().filter(world.roster()::contains).count();
                note(PAIR, true);
                failIf(
                        good < enough(parameters),
                        () -> Failure.inRound(
                                world.round(),
                                "few-introducers",
                                "two neighbours have " + Words.count(good, "good introducer")));
            });
            introducers = world.round() + 3 >= parameters.rounds() ? ofAPair(world) : Optional.empty();
        }
    }

    private Introducers() {}

    private static long enough(Parameters parameters) {
        return Fractions.ceil(parameters.halfSwarm().multiply(14).divide(17));
    }

    private static Bound thinArc(Parameters parameters) {
        return Bound.atMost(
                Bound.whp(parameters),
                List.of(new Bound.Term(
                        "the shared arc has fewer than " + Words.count(enough(parameters), "live member"),
                        new Binomial(parameters.minVeterans(), 2 * SwarmBounds.radius(parameters))
                                .atMost(enough(parameters) - 1))));
    }

    /** The pair is the next overlay's middle node and its leftmost de Bruijn neighbour, which shares the least with it. */
    private static Optional<List<Integer>> ofAPair(World world) {
        Lds next = world.overlays().ahead().lds();
        Point one = next.placement().position(next.placement().size() / 2);
        Swarm neighbours =
                next.placement().within(next.geometry().neighbourhood(one).lowerDeBruijn());
        if (!world.overlays().isHandover() || neighbours.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(world.overlay().viewFrom(one).toMap().entrySet().stream()
                .filter(member ->
                        world.isMember(member.getKey()) && next.hasEdge(neighbours.position(0), member.getValue()))
                .map(Map.Entry::getKey)
                .toList());
    }

    private static Trial counted(Trial soFar, World world, Setup setup) {
        if (world.round() + 2 < setup.parameters().rounds()) {
            return soFar;
        }
        return ofAPair(world)
                .map(live -> soFar.noting(PAIR, true)
                        .failingIf(
                                live.size() < enough(setup.parameters()),
                                () -> Failure.inRound(
                                        world.round(),
                                        "few-introducers",
                                        "two neighbours have " + Words.count(live.size(), "introducer"))))
                .orElse(soFar);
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
}
