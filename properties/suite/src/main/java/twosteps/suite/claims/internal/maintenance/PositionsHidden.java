package twosteps.suite.claims.internal.maintenance;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.churn.Move;
import twosteps.model.engine.internal.Listing;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.overlay.Placement;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Arc;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.checks.internal.Average;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Span;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.TwinRuns;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;

/** Lemma 23: the nodes that leave while an overlay is in use are spread over it as if by chance. */
final class PositionsHidden extends Inspector {
    private static final String STRIKE = "round with several departures";
    private static final Event<Trial> EVENT = Event.of(PositionsHidden::new);

    static final Definition CLAIM = Definition.holding(
                    "positions-hidden",
                    "Lemma 23",
                    "Churn cannot aim at a swarm",
                    "blind-churn.md",
                    "The lemma is informal, and is read as its proof does: the adversary is oblivious to an overlay until it is given up.",
                    new Statement(
                                    "Through round 2i+1, nothing that the adversary sees depends on the positions in overlay i, and so neither do its moves.",
                                    List.of(
                                            Hypothesis.LATE_EDGES,
                                            Hypothesis.atLeast(
                                                    Parameter.CONTENT_LATE,
                                                    "2λ+6 by our JOIN timing",
                                                    given -> new BigFraction(2 * given.lambda() + 6)),
                                            Hypothesis.FULL_BOOTSTRAP),
                                    TwinRuns.OF_POSITIONS,
                                    new Sampled(
                                            "runs",
                                            "A run fails if the departures of a round crowd into one swarm in a way that chance gives less than 1/(100·n^k) of runs.",
                                            Ground.LAB,
                                            EVENT,
                                            new Standard.Rarely(Bound::falseAlarm),
                                            List.of(STRIKE)),
                                    aimedBy(Adversaries.CLUSTER),
                                    aimedBy(Adversaries.EAVESDROPPER))
                            .noting("our JOIN timing needs contents 2λ+6 rounds late, where the paper has 2λ+5"))
            .given("all-edges-used");

    private final Parameters parameters;
    private double closePairs;
    private double expectedPairs;

    private PositionsHidden(Setup setup) {
        parameters = setup.parameters();
    }

    private static Sampled aimedBy(Strategy adversary) {
        return Sampled.averaging(
                adversary.name(),
                "The nodes that the " + adversary.name()
                        + " adversary removes must be neighbours as often as random ones are, within 15%.",
                new Ground(Ground.Kind.IDEAL, Preset.LAB.parameters().with("rounds=40"), adversary),
                EVENT,
                new Average(
                        40,
                        "departures are neighbours %s times as often as by chance",
                        parameters -> Span.around(1, 0.15)));
    }

    @Override
    public void see(World world) {
        Listing listing = world.overlays().current();
        int[] leavers = world.churn().moves().stream()
                .filter(move -> move instanceof Move.Leave && listing.entryOf(move.node()) >= 0)
                .mapToInt(Move::node)
                .toArray();
        if (leavers.length < 2) {
            return;
        }
        Placement left = Placement.of(leavers, node -> listing.positionOf(node).orElseThrow());
        double length = 2 * SwarmBounds.radius(parameters);
        IntSummaryStatistics following = IntStream.range(0, left.size())
                .map(entry -> left.within(Arc.rightOf(
                                        left.position(entry),
                                        2 * world.overlay().geometry().swarmRadius()))
                                .size()
                        - 1)
                .summaryStatistics();
        closePairs += following.getSum();
        expectedPairs += length * leavers.length * (leavers.length - 1);
        LogProbability byChance = new Binomial(leavers.length - 1, length)
                .atLeast(following.getMax())
                .times((double) leavers.length * parameters.rounds());
        note(STRIKE, true);
        failIf(
                byChance.compareTo(Bound.falseAlarm(parameters)) <= 0,
                () -> Failure.inRound(
                        world.round(),
                        "aimed",
                        (following.getMax() + 1) + " of " + leavers.length + " departures are in one swarm"));
    }

    @Override
    public Trial result() {
        return super.result().measuring(closePairs, expectedPairs);
    }
}
