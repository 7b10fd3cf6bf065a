package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import java.util.Optional;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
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
    private static final String CROWD = "round with at least half of the most fresh nodes";

    private static final Event<Trial> LAST_ROUND = Event.of(Watch.folding(
            (soFar, world, setup) -> world.isLast(setup.parameters()) ? judge(world, setup.parameters()) : soFar));

    private static final Event<Trial> ANY_ROUND = Event.of(Watch.folding((soFar, world, setup) -> {
        if (world.round() < setup.parameters().bootstrap() || soFar.failure().isPresent()) {
            return soFar;
        }
        Optional<Failure> failure = judge(world, setup.parameters()).failure();
        return soFar.noting(CROWD, 2L * world.freshNodes().size() >= FreshBounds.mostFresh(setup.parameters()))
                .failingIf(failure.isPresent(), failure::orElseThrow);
    }));

    static final Definition CLAIM = Definition.holding(
                    "main-theorem",
                    "Theorem 19",
                    "The protocol works for n^k rounds",
                    "maintenance.md",
                    "The union over n^k rounds needs 1/n^(2k) for each, where the proof has 1/n^k. The bounds leave room for that. Step 4 of the paper's round fixes the lateness: the edges of round t show in round t+3.",
                    new Statement(
                                    "For n^k rounds the members form a routable series, each fresh node is known by δ/2 of them, and congestion is O(log³ n), except with probability 1/n^k."
                                            + " For that, each round may be the first to fail with probability 1/n^(2k).",
                                    Hypothesis.OF_FRESH_NODES,
                                    BlindChurn.calculated(
                                            "For one round, the union of the bounds of Lemmas 20, 24 and 33.",
                                            MainTheorem::bound),
                                    new Sampled(
                                            "last-round",
                                            "The last round of small runs must fail no more often than calculated.",
                                            OverlayStep.GROUND,
                                            LAST_ROUND,
                                            new Standard.Fits(OverlayStep.RUNS, MainTheorem::bound),
                                            List.of()),
                                    new Sampled(
                                            "many-fresh",
                                            "With n/16 fresh nodes and few connections, the rounds with churn must fail no more often than calculated.",
                                            new Ground(
                                                    Ground.Kind.REAL,
                                                    Preset.LAB
                                                            .parameters()
                                                            .with("c=12,delta=6,tau=1000,kappa=1,rounds=48"),
                                                    Adversaries.OLDEST),
                                            ANY_ROUND,
                                            new Standard.Fits(
                                                    100,
                                                    parameters -> bound(parameters)
                                                            .times(
                                                                    Math.max(
                                                                            0,
                                                                            parameters.rounds()
                                                                                    - parameters.bootstrap()),
                                                                    "rounds")),
                                            List.of(CROWD)))
                            .noting("the calculation is for each one of the n^k rounds"))
            .given("overlay-step", "fresh-connected", "congestion");

    private MainTheorem() {}

    private static Trial judge(World world, Parameters parameters) {
        Sponsors sponsors = new Sponsors(world);
        return OverlayStep.judge(world, parameters)
                .failingIf(
                        world.freshNodes().stream()
                                .anyMatch(node -> sponsors.of(node).size() < FreshBounds.enoughSponsors(parameters)),
                        () -> Failure.inRound(
                                world.round(), "few-sponsors", "a fresh node has fewer than δ/2 sponsors"));
    }

    private static Bound bound(Parameters parameters) {
        return Bound.atMost(
                        Bound.whp(parameters).pow(2),
                        OverlayStep.bound(parameters).terms())
                .or(FreshBounds.samplingFails(parameters))
                .or(FreshBounds.someNodeLacksSponsors(parameters))
                .or(CongestionBounds.exceeded(parameters));
    }
}
