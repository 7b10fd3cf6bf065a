package twosteps.suite.claims.internal.routing;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Severity;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.checks.internal.Average;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Reckoned;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Span;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.CongestionBounds;
import twosteps.suite.claims.internal.bounds.Sizes;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;

/** Lemma 17: the copies that a node gets when every member starts t messages. Figures are per t, so t is one. */
final class RoutingCongestion implements Watch.Watcher<RoutingCongestion> {
    private static final Watch<RoutingCongestion> WATCH = RoutingCongestion::new;
    private static final Ground GROUND = Ground.small(Ground.Kind.IDEAL, "r=4,rounds=48");

    static final Reckoned LAST_SEND = new Reckoned(
            "Without churn nearly all of a swarm hold a message, and in the last send each of them sends it to all of the target's swarm.",
            Preset.PAPER.parameters(),
            parameters -> new Reckoned.Comparison(
                    "in the last send a node expects %s copies for each t",
                    Span.atLeast(CongestionBounds.leastDelivered(parameters)), Span.atMost(printedLimit(parameters))));

    static final Reckoned EVERY_SEND = new Reckoned(
            "The expected copies of a send, shared among the listed nodes, for this n and for 10, 100 and 1,000 times as many nodes.",
            Preset.PAPER.parameters(),
            parameters -> new Reckoned.Comparison(
                    "in any send a node expects %s times the copies that are allowed",
                    Span.atMost(Sizes.from(parameters)
                            .mapToDouble(RoutingCongestion::shareOfLimit)
                            .max()
                            .orElseThrow()),
                    Span.atMost(1)));

    static final Definition CLAIM = Definition.erratum(
                    "routing-congestion",
                    "Lemma 17",
                    "Routing's congestion",
                    "routing.md",
                    Severity.SUBSTANTIVE,
                    "The proof leaves out the last send, which gives a node about 4t(cλ)² copies. That is over the limit once cλ > 6r.",
                    new Statement(
                            "If each node starts t messages to uniform targets, a node expects at most 24rtcλ copies in a round.",
                            List.of(Hypothesis.LARGE_SWARMS, Hypothesis.SWARMS_FIT),
                            LAST_SEND),
                    new Statement(
                            "If each member starts t messages to uniform targets, a node expects at most 24rtcλ copies in every send but the last, and at most 6t(cλ)² in the last.",
                            List.of(Hypothesis.LARGE_SWARMS, Hypothesis.SWARMS_FIT, Hypothesis.PAPERS_CHURN),
                            EVERY_SEND,
                            counted(
                                    "forwarded",
                                    "a node gets %s copies in a send",
                                    found -> Trial.PASSED.measuring(found.forwarded, found.forwardingSends),
                                    CongestionBounds::meanForwarded),
                            counted(
                                    "delivered",
                                    "a node gets %s copies in the last send",
                                    found -> Trial.PASSED.measuring(found.delivered, Math.signum(found.delivered)),
                                    CongestionBounds::meanDelivered)))
            .given("routing-dilation", "trajectory-load", "maturity-age");

    private final Parameters parameters;
    private final Courier courier;
    private double forwarded;
    private int forwardingSends;
    private double delivered;

    private RoutingCongestion(Setup setup) {
        parameters = setup.parameters();
        courier = new Courier(setup);
    }

    private static Sampled counted(
            String name,
            String clause,
            Function<RoutingCongestion, Trial> measure,
            ToDoubleFunction<Parameters> calculated) {
        return Sampled.averaging(
                name,
                "Routing runs alone, and the copies that are " + name
                        + " must be from half the calculated limit to all of it.",
                GROUND,
                new Event<>(WATCH, (parameters, found) -> measure.apply(found)),
                new Average(
                        20,
                        clause,
                        parameters -> new Span(
                                calculated.applyAsDouble(parameters) / 2, calculated.applyAsDouble(parameters))));
    }

    private static double printedLimit(Parameters parameters) {
        return 24.0 * parameters.copiesPerHop() * parameters.halfSwarm().doubleValue();
    }

    private static double shareOfLimit(Parameters parameters) {
        double lastLimit = 6 * parameters.halfSwarm().pow(2).doubleValue();
        return Math.max(
                CongestionBounds.meanForwarded(parameters) / printedLimit(parameters),
                CongestionBounds.meanDelivered(parameters) / lastLimit);
    }

    @Override
    public void see(World world) {
        int age = world.round() - Courier.lastStart(parameters);
        if (age < 0 || Courier.lastStart(parameters) < 0) {
            return;
        }
        courier.play(
                world,
                age > 0
                        ? List.of()
                        : Courier.members(world).stream()
                                .map(node -> courier.message(world, node, 0))
                                .toList());
        double perNode = (double) courier.copiesSent()
                / world.overlays().ahead().placement().size();
        if (age == 2 * parameters.lambda() + 1) {
            delivered = perNode;
        } else if (age > 0 && age <= 2 * parameters.lambda()) {
            forwarded += perNode;
            forwardingSends++;
        }
    }

    @Override
    public RoutingCongestion result() {
        return this;
    }
}
