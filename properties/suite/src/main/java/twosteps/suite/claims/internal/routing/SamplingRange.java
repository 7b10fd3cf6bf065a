package twosteps.suite.claims.internal.routing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Severity;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.protocol.internal.SamplingLaw;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Average;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Span;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.RoutingBounds;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 18: sampling picks every node with about the same probability. */
final class SamplingRange {

    private static final Ground ROUTED = Ground.small(Ground.Kind.ALONE, "rounds=48");
    private static final Event<Trial> SAMPLES = Event.of(RoutedSamples::new);

    static final Definition CLAIM = Definition.erratum(
                    "sampling",
                    "Lemma 18",
                    "Sampling is nearly uniform",
                    "routing.md",
                    Severity.WORDING,
                    "The lemma speaks of all live nodes, and one that is not yet in the overlay cannot be sampled. Its uses show that members are meant.",
                    new Statement(
                            "On a routable series, a sample reaches each live node with a probability from 1/(4n) to 5/n, whoever sends it.",
                            Hypothesis.OF_ROUTING,
                            new Sampled(
                                    "law",
                                    "Each live node's probability is calculated exactly for a run's last overlay.",
                                    Ground.small(Ground.Kind.IDEAL, "n=32768,c=510,r=16,rounds=47")
                                            .against(Adversaries.RANDOM),
                                    exactLaw(world -> world.roster().nodes()),
                                    new Standard.Never(1),
                                    List.of())),
                    new Statement(
                            "Except with probability 1/n^k, a given sample is delivered, and its overlay picks each live member with a probability from 1/(4n) to 5/n, whoever sends it.",
                            Hypothesis.OF_ROUTING,
                            BlindChurn.calculated(
                                    "Routing loses the sample, or some side of a swarm does not have from a tenth as many nodes as there are offsets to as many.",
                                    parameters -> outOfRange(parameters)
                                            .or(List.of(new Bound.Term(
                                                    "routing loses the sample",
                                                    Bound.sum(RoutingBounds.messageLost(parameters)))))),
                            new Sampled(
                                    "recipients",
                                    "Samples are routed copy by copy, and the one node that the offset names must accept each.",
                                    ROUTED,
                                    SAMPLES,
                                    new Standard.Never(40, "every sample that arrives has the right recipient"),
                                    List.of(RoutedSamples.ARRIVAL)),
                            Sampled.averaging(
                                    "routed",
                                    "Routed samples must hit the likelier half of the members as often as the exact law says, within 8%.",
                                    ROUTED,
                                    SAMPLES,
                                    new Average(
                                            40,
                                            "the likelier half gets %s times its calculated share",
                                            parameters -> Span.around(1, 0.08))),
                            new Sampled(
                                    "law",
                                    "The exact law of a run's last overlay must leave the range no more often than calculated.",
                                    Ground.small(Ground.Kind.IDEAL, "c=0.85,rounds=26"),
                                    exactLaw(Courier::members),
                                    new Standard.Fits(1000, SamplingRange::outOfRange),
                                    List.of())))
            .given("routing-delivery");

    private SamplingRange() {}

    private static Bound outOfRange(Parameters parameters) {
        long offsets = SwarmBounds.offsets(parameters);
        List<Bound.Term> terms = List.of(
                SwarmBounds.someSideHasAtMost((offsets + 9) / 10 - 1, parameters),
                SwarmBounds.someSideHasAtLeast(offsets + 1, parameters));
        boolean oneOffsetSuffices = SwarmBounds.radius(parameters) / offsets >= 0.25 / parameters.nodes();
        return Bound.atMost(Bound.whp(parameters), terms)
                .or(
                        oneOffsetSuffices
                                ? List.of()
                                : List.of(new Bound.Term("one offset is worth less than 1/(4n)", LogProbability.ONE)));
    }

    private static Event<Trial> exactLaw(Function<World, List<Integer>> promised) {
        return Event.of(Watch.folding(
                (soFar, world, setup) -> world.round() == setup.parameters().rounds() - 1
                        ? judge(world, setup.parameters(), promised.apply(world))
                        : soFar));
    }

    private static Trial judge(World world, Parameters parameters, List<Integer> promised) {
        SamplingLaw law = new SamplingLaw(world.overlay(), new Sampling(parameters, Variant.NONE).offsets());
        Trial trial = Trial.PASSED;
        for (int node : promised) {
            int entry = world.overlays().current().entryOf(node);
            double timesN = entry < 0 ? 0 : law.probability(entry) * parameters.nodes();
            trial = trial.failingIf(
                    timesN < 0.25 || timesN > 5,
                    () -> Failure.inRound(
                            world.round(),
                            "out-of-range",
                            "node " + node + " is sampled with probability "
                                    + (entry < 0 ? "0" : Words.number(timesN) + "/n")));
        }
        double total = IntStream.range(0, world.overlay().placement().size())
                .mapToDouble(law::probability)
                .sum();
        return trial.failingIf(
                total < 1 - 1e-9, () -> Failure.inRound(world.round(), "no-recipient", "a side of a swarm is empty"));
    }
}
