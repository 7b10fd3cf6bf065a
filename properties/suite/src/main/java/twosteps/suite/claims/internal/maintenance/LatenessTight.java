package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Not the paper's: one round less of lateness, and one strike breaks its protocol. */
public final class LatenessTight {
    private static final Parameters PAPER = Preset.PAPER.parameters().with("late=1");
    private static final Ground CLUSTER =
            new Ground(Ground.Kind.ATTACK, Preset.LAB.parameters().with("late=1"), Adversaries.CLUSTER);

    /** This and the next state the same from the protocol's side, as stored witnesses do. */
    public static final Calculated STRIKE_SUCCEEDS =
            new Calculated("The strike leaves the series not routable.", PAPER, Strike::succeeds);

    public static final Sampled OVERLAY_BREAKS = new Sampled(
            "runs",
            "The cluster adversary strikes in whole runs.",
            CLUSTER,
            OverlayIntact.BREAKS,
            new Standard.Rarely(Bound::whp),
            OverlayIntact.CHURN);

    static final Definition CLAIM = Definition.holding(
            "lateness-tight",
            "Not in the paper",
            "One round less of lateness is fatal",
            "maintenance.md",
            "The paper leaves a 1-late adversary to future work. This shows that it takes another protocol.",
            new Statement(
                            "With late=1, one legal strike removes over a quarter of some swarm while its overlay is in use, except with probability 1/n^k. The series is then not routable.",
                            List.of(
                                    new Hypothesis("late <= 1", given -> given.late() <= 1),
                                    Hypothesis.HIGH_PROBABILITY,
                                    Hypothesis.LARGE_NETWORK,
                                    Hypothesis.LARGE_SWARMS,
                                    new Hypothesis(
                                            "a budget of 4cλ or more",
                                            given -> given.halfSwarm()
                                                            .multiply(4)
                                                            .compareTo(given.get(Parameter.ALPHA)
                                                                    .multiply(given.nodes()))
                                                    <= 0)),
                            new Calculated(
                                    "The adversary spends its budget on the recipients of one sender of a handover, and so on a quarter of some swarm.",
                                    PAPER,
                                    parameters -> Bound.atMost(Bound.whp(parameters), Strike.escapes(parameters))),
                            new Sampled(
                                    "runs",
                                    "The cluster adversary strikes in whole runs, which fail if the overlay survives.",
                                    CLUSTER,
                                    Event.of(Watch.folding((soFar, world, setup) -> soFar.failingIf(
                                            world.isLast(setup.parameters())
                                                    && world.broken().isEmpty(),
                                            () -> Failure.inRound(
                                                    world.round(), "survived", "the overlay is still intact")))),
                                    new Standard.Rarely(Bound::whpEachRound),
                                    List.of()))
                    .noting("here it is the strike that fails"));

    private LatenessTight() {}
}
