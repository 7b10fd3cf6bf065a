package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import twosteps.model.churn.Move;
import twosteps.model.engine.Break;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.generators.internal.Generated;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** The operational core of Theorem 19: nothing is lost and nobody is forgotten. */
final class OverlayIntact {

    static final Event<Trial> BREAKS = Event.of(Watch.folding((soFar, world, setup) -> {
        List<Move> moves = world.churn().moves();
        return soFar.noting("departure", moves.stream().anyMatch(Move.Leave.class::isInstance))
                .noting("join", moves.stream().anyMatch(Move.Join.class::isInstance))
                .failingIf(
                        world.broken().isPresent(), () -> failure(world.broken().orElseThrow()));
    }));

    static final List<String> CHURN = List.of("departure", "join");

    private static final Sampled RUNS = new Sampled(
            "runs",
            "Independent runs of the whole protocol, each ended by its first break.",
            Ground.LAB,
            BREAKS,
            new Standard.Rarely(Bound::whp),
            CHURN);

    static final Definition CLAIM = Definition.holding(
                    "overlay-intact",
                    "Theorem 19",
                    "The overlay survives",
                    "maintenance.md",
                    "This is our wording of the part of the theorem that a run can show directly.",
                    new Statement(
                            "Except with probability 1/n^k, in every round of a run every JOIN has a live holder, every live member has all its"
                                    + " edges to live members, and every fresh node is in a live member's slots.",
                            Hypothesis.plus(
                                    Hypothesis.OF_FRESH_NODES,
                                    new Hypothesis(
                                            "rounds <= n^k",
                                            given -> StrictMath.log(given.rounds())
                                                    <= -Bound.whp(given).ln())),
                            RUNS,
                            new Sampled(
                                    "generated",
                                    "The same, with a jqwik-generated adversary in each run.",
                                    new Ground(Ground.Kind.REAL, Preset.LAB.parameters(), Generated.STRATEGY),
                                    BREAKS,
                                    new Standard.Rarely(Bound::whp),
                                    CHURN),
                            BlindChurn.calculated(
                                    "A union over the rounds of a run: a JOIN is lost, a side of a swarm is dead, or a fresh node lacks sponsors.",
                                    OverlayIntact::bound)))
            .given("handover-built", "fresh-connected");

    private OverlayIntact() {}

    private static Bound bound(Parameters parameters) {
        return HandoverBuilt.bound(parameters)
                .or(FreshBounds.samplingFails(parameters))
                .or(FreshBounds.someNodeLacksSponsors(parameters))
                .times(parameters.rounds(), "rounds");
    }

    static Failure failure(Break broken) {
        return Failure.inRound(broken.round(), broken.kind().key(), broken.describe());
    }
}
