package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Reckoned;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.CongestionBounds;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.claims.internal.fresh.Sponsors;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Theorem 19: the overlay stays routable, fresh nodes stay known, and congestion stays polylogarithmic. */
final class MainTheorem {
    private static final Event<Trial> LAST_ROUND = Event.of(Watch.folding((soFar, world, setup) -> {
        Parameters parameters = setup.parameters();
        if (!world.isLast(parameters)) {
            return soFar;
        }
        Sponsors sponsors = new Sponsors(world);
        return OverlayStep.judge(world, parameters)
                .failingIf(
                        world.freshNodes().stream()
                                .anyMatch(node -> sponsors.of(node).size() < FreshBounds.enoughSponsors(parameters)),
                        () -> Failure.inRound(
                                world.round(), "few-sponsors", "a fresh node has fewer than δ/2 sponsors"));
    }));

    static final Definition CLAIM = Definition.erratum(
            "main-theorem",
            "Theorem 19",
            "The protocol works for n^k rounds",
            "maintenance.md",
            "Read literally, the paragraph on lateness lets the adversary see an overlay one round before it is given up.",
            new Statement(
                    "Against an adversary that knows in round t the edges of round t-2 (late=1), the members form a routable series for n^k rounds, except with probability 1/n^k.",
                    Hypothesis.ofMainTheorem(1),
                    new Calculated(
                            "The adversary spends its budget on the recipients of one sender of a handover, and so on a quarter of some swarm.",
                            Preset.PAPER.parameters().with("late=1"),
                            Strike::succeeds),
                    new Sampled(
                            "runs",
                            "The cluster adversary strikes in whole runs.",
                            new Ground(Ground.Kind.REAL, Preset.LAB.parameters().with("late=1"), Adversaries.CLUSTER),
                            OverlayIntact.BREAKS,
                            new Standard.Rarely(Bound::whp),
                            OverlayIntact.CHURN),
                    new Reckoned(
                            "Twice the arc of a swarm, which is what the cluster adversary aims at, must fit into the budget.",
                            Preset.PAPER.parameters().with("late=1"),
                            Strike::fitsTheBudget)),
            new Statement(
                    "With late=2, a round is the first in which the overlay is not routable, a fresh node has fewer than δ/2 sponsors or a node gets more than O(log³ n) copies"
                            + " with probability at most 1/n^(2k). So n^k rounds pass except with probability 1/n^k.",
                    Hypothesis.OF_FRESH_NODES,
                    BlindChurn.calculated(
                            "For one round, the union of the bounds of Lemmas 20, 24 and 33.", MainTheorem::bound),
                    new Sampled(
                            "last-round",
                            "The last round of small runs must fail no more often than calculated.",
                            OverlayStep.GROUND,
                            LAST_ROUND,
                            new Standard.Fits(OverlayStep.RUNS, MainTheorem::bound),
                            List.of())));

    private MainTheorem() {}

    private static Bound bound(Parameters parameters) {
        return Bound.atMost(
                        Bound.whp(parameters).pow(2),
                        OverlayStep.bound(parameters).terms())
                .or(FreshBounds.samplingFails(parameters))
                .or(FreshBounds.someNodeLacksSponsors(parameters))
                .or(CongestionBounds.exceeded(parameters));
    }
}
