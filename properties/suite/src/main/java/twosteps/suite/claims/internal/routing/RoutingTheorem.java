package twosteps.suite.claims.internal.routing;

import java.util.List;
import twosteps.model.churn.Move;
import twosteps.model.engine.Break;
import twosteps.model.lemmas.Severity;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.RoutingBounds;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Theorem 11: routing delivers every message, on time and with little congestion. */
final class RoutingTheorem {
    /** Without churn every swarm is good by Definition 6, also an empty one. */
    private static final Ground EMPTY_SWARMS =
            Ground.small(Ground.Kind.ALONE, "c=0.2,r=16,rounds=23").against(Adversaries.NONE);

    private static final Event<Trial> LOST_JOIN = Event.of(Watch.folding((soFar, world, setup) -> soFar.noting(
                    "departure", world.churn().moves().stream().anyMatch(Move.Leave.class::isInstance))
            .failingIf(
                    world.broken()
                            .filter(broken -> broken.kind() == Break.Kind.LOST_JOIN)
                            .isPresent(),
                    () -> Failure.inRound(
                            world.round(),
                            Break.Kind.LOST_JOIN.key(),
                            world.broken().orElseThrow().describe()))));

    static final Definition CLAIM = Definition.erratum(
                    "routing",
                    "Theorem 11",
                    "Routing works under churn",
                    "routing.md",
                    Severity.SUBSTANTIVE,
                    "Its congestion is that of Lemma 17, which leaves out the last send. That alone is of order t·log² n.",
                    new Statement(
                            "On a routable series, if each node starts t messages to uniform targets, all arrive after 2λ+2 rounds with the congestion O(t log n) of Lemma 17, except with probability 1/n^k.",
                            Hypothesis.OF_ROUTING,
                            RoutingCongestion.LAST_SEND,
                            RoutingDelivery.runs(
                                    1,
                                    "Far outside the hypotheses, routing runs alone on swarms that are often empty. That shows why the proof needs Lemma 6 beside Definition 6.",
                                    EMPTY_SWARMS,
                                    new Standard.Rarely(Bound::whp))),
                    new Statement(
                            "If each member starts t <= τ messages to uniform targets, all arrive after 2λ+2 rounds except with probability 1/n^k. The congestion is that of the repaired Lemma 17.",
                            Hypothesis.OF_ROUTING,
                            BlindChurn.calculated(
                                    "The bound of Lemma 14 for each of the messages.", RoutingTheorem::bound),
                            RoutingCongestion.EVERY_SEND,
                            RoutingDelivery.runs(
                                    Long.MAX_VALUE,
                                    "Every member routes one message on thin swarms, and any must be lost no more often than calculated.",
                                    Ground.small(Ground.Kind.ALONE, "n=24,c=0.54,r=96,tau=1,rounds=36"),
                                    new Standard.Fits(600, RoutingTheorem::bound)),
                            new Sampled(
                                    "runs",
                                    "Whole runs fail if they lose any JOIN.",
                                    Ground.LAB,
                                    LOST_JOIN,
                                    new Standard.Rarely(Bound::whpEachRound),
                                    List.of("departure"))))
            .given("routing-dilation", "routing-delivery", "routing-congestion");

    private RoutingTheorem() {}

    private static Bound bound(Parameters parameters) {
        return Bound.atMost(
                Bound.whp(parameters),
                List.of(RoutingBounds.anyLost(
                        (double) parameters.maxNodes() * parameters.tokensPerRound(), "messages", parameters)));
    }
}
