package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.overlay.Lds;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.checks.internal.Bound;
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
import twosteps.suite.claims.internal.bounds.RoutingBounds;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.generators.Generators;
import twosteps.suite.generators.Scene;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 21: everyone in a new position's neighbourhood hears of it. */
final class HandoverBuilt {
    private static final String BOTH_SIDES = "holder on each side";

    /** Judges the last handover that a run reaches. Nobody hears of a lost JOIN, so that break fails it too. */
    private static final Event<Trial> GAP = Event.of(Watch.folding((soFar, world, setup) -> {
        Trial latest = world.overlays().isHandover() ? judge(world) : soFar;
        Optional<Break> lost = world.broken().filter(broken -> broken.kind() == Break.Kind.LOST_JOIN);
        return latest.failingIf(lost.isPresent(), () -> OverlayIntact.failure(lost.orElseThrow()));
    }));

    static final Definition CLAIM = Definition.holding(
                    "handover-built",
                    "Lemma 21",
                    "The handover graph is built",
                    "maintenance.md",
                    "The proof needs a live holder on each side of the new position, since no single holder knows all of its neighbourhood.",
                    new Statement(
                            "If the series is routable so far and every node's JOIN is sent, then except with probability 1/n^k, every live member hears of every node of the next overlay whose neighbourhood it is in.",
                            Hypothesis.OF_ROUTING,
                            BlindChurn.calculated(
                                    "A union over the JOINs, and over the sides of swarms that could be dead.",
                                    HandoverBuilt::bound),
                            new Solved(
                                    "An SMT solver proves that a holder on each side of a position is enough to reach all of its neighbourhood.",
                                    GeometricSteps.OF_THE_MODEL.holdersOnBothSides()),
                            new Searched<>(
                                    "On generated overlays, a JOIN that arrives on time at holders on both sides must be passed to the whole neighbourhood.",
                                    Preset.TINY.parameters(),
                                    parameters -> Generators.scenes(),
                                    (scene, parameters, variant) -> passedOn(scene, variant),
                                    new SceneCodec(),
                                    500,
                                    List.of(BOTH_SIDES),
                                    true),
                            new Sampled(
                                    "runs",
                                    "Small runs must lose a JOIN, or have a gap in their last handover, no more often than calculated.",
                                    Ground.small(
                                            Ground.Kind.REAL,
                                            "n=64,c=0.65,r=64,delta=2,tau=30,alpha=1/32,kappa=1,rounds=24"),
                                    GAP,
                                    new Standard.Fits(500, HandoverBuilt::bound),
                                    List.of("handover"))))
            .given("routing-delivery");

    private HandoverBuilt() {}

    static Bound bound(Parameters parameters) {
        return Bound.atMost(
                Bound.whp(parameters),
                List.of(RoutingBounds.joinLost(parameters), SwarmBounds.someSideHasAtMost(0, parameters)));
    }

    private static Trial judge(World world) {
        return Trial.PASSED
                .noting("handover", true)
                .failingIf(
                        world.hasHandoverGap(),
                        () -> Failure.inRound(
                                world.round(),
                                "unheard-join",
                                "a live member has not heard of a node whose neighbourhood it is in"));
    }

    private static Trial passedOn(Scene scene, Variant variant) {
        Lds lds = scene.overlay();
        if (lds.leftHalf(scene.point()).isEmpty()
                || lds.rightHalf(scene.point()).isEmpty()) {
            return Trial.PASSED;
        }
        Set<Integer> hearers = new Handovers(scene, variant).hearers();
        return Trial.PASSED
                .noting(BOTH_SIDES, true)
                .failingIf(
                        hearers.isEmpty(),
                        () -> Failure.of(
                                "late-join", "a JOIN arrives when its overlay is already due, so nobody passes it on"))
                .failingIf(
                        !hearers.containsAll(lds.viewFrom(scene.point()).toMap().keySet()),
                        () -> Failure.of(
                                "unheard-join", "a node in the neighbourhood of " + scene.point() + " is not told"));
    }
}
