package twosteps.suite.claims.internal.fresh;

import java.util.List;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.lemmas.Severity;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Reckoned;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.checks.internal.Span;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.generators.Generators;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Run;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** The text before Theorem 19: few nodes are fresh. */
final class FreshShare {
    /** The smallest network in which n/16 is a whole number, which keeps a counterexample readable. */
    private static final Parameters SMALLEST = Preset.TINY.parameters().with("n=16");

    private static final String FRESH_NODE = "fresh node";

    static final Definition CLAIM = Definition.erratum(
                    "fresh-share",
                    "Section 4",
                    "Few nodes are fresh",
                    "fresh-nodes.md",
                    Severity.CONSTANT,
                    "The model's churn rule lets n/16 nodes join on top of n/16 replacements. The figure is right if joins are charged too, as the churn rate of Table 1 and Section 4 suggests.",
                    statement(16, Hypothesis.LARGE_NETWORK, Hypothesis.PAPERS_CHURN),
                    statement(8, Hypothesis.PAPERS_CHURN))
            .given("maturity-age");

    private FreshShare() {}

    static Statement statement(int divisor, Hypothesis... hypotheses) {
        Event<Trial> event = Event.of(Watch.folding((soFar, world, setup) -> {
            int fresh = world.freshNodes().size();
            int nodes = setup.parameters().nodes();
            return soFar.noting(FRESH_NODE, fresh > 0)
                    .failingIf(
                            (long) fresh * divisor > nodes,
                            () -> Failure.inRound(
                                    world.round(),
                                    "too-many-fresh",
                                    Words.count(fresh, FRESH_NODE) + ", where the claim is at most "
                                            + Words.number((double) nodes / divisor)));
        }));
        return new Statement(
                "In every round at most n/" + divisor + " nodes are fresh: at least a round old and not yet members.",
                List.of(hypotheses),
                new Reckoned(
                        "All nodes a window old are members, and the rules ask for (1-α)n of them among κn. The others can all join at once.",
                        Preset.PAPER.parameters().with("n=2e6"),
                        parameters -> new Reckoned.Comparison(
                                "the rules allow %s fresh nodes",
                                mostFresh(parameters), Span.atMost((double) parameters.nodes() / divisor))),
                new Searched<>(
                        "jqwik generates legal schedules, and shrinks one that has too many fresh nodes.",
                        SMALLEST,
                        Generators::schedules,
                        (schedule, parameters, variant) -> underSchedule(event, schedule, parameters),
                        new ScheduleCodec(),
                        200,
                        List.of(FRESH_NODE)),
                new Sampled(
                        "runs",
                        "The fresh nodes are counted in every round of real runs.",
                        Ground.LAB,
                        event,
                        new Standard.Never(10, "no round has too many fresh nodes"),
                        List.of(FRESH_NODE)));
    }

    /** Those that stay can take only φ joiners each in one round. */
    private static Span mostFresh(Parameters parameters) {
        long most = FreshBounds.mostFresh(parameters);
        return new Span(
                (double) Math.min(most, (long) parameters.minVeterans() * parameters.joinersPerHost()), (double) most);
    }

    /** Who is fresh depends on the moves alone, so ideal overlays and any seed will do. */
    private static Trial underSchedule(Event<?> event, Schedule schedule, Parameters parameters) {
        Scenario scenario =
                new Scenario(Engine.SWARM, Variant.NONE, parameters, Strategy.of("generated", schedule), true);
        return Run.of(scenario, 0, List.of(event), world -> {}).trials().get(0);
    }
}
