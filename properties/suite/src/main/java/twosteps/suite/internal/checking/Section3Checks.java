package twosteps.suite.internal.checking;

import java.util.List;
import java.util.function.ToDoubleFunction;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.lemmas.internal.bounds.GoodNodeBounds;
import twosteps.model.lemmas.internal.bounds.RoutingBounds;
import twosteps.model.lemmas.internal.events.OverlayEvents;
import twosteps.model.lemmas.internal.events.RoutingEvents;
import twosteps.model.lemmas.internal.events.SamplingEvents;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.internal.checking.cases.LawSearches;
import twosteps.suite.internal.checking.cases.RouteSearches;

/** How statements 10 to 18 are tested. Most runs here route copy by copy on ideal overlays. */
final class Section3Checks {
    /** Without churn every swarm is good by Definition 6, also an empty one. */
    private static final Testbed EMPTY_SWARMS =
            Testbed.alone("c=0.2,r=16,rounds=23").against(Adversaries.NONE);

    /** With swarms of about six nodes, one of a route's 22 is dead now and then. */
    private static final Testbed THIN_SWARMS = Testbed.alone("c=0.3,r=64,rounds=48");

    private static final Testbed SAMPLES = Testbed.alone("rounds=48");
    private static final String LAST_SEND = "Without churn nearly all of a swarm hold a message, and in the"
            + " last send each of them sends it to all of the target's swarm.";
    private static final String EVERY_SEND = "The expected copies of a send, shared among the listed nodes,"
            + " for this n and for 10, 100 and 1,000 times as many nodes.";
    private static final Bound A_QUARTER =
            Bound.exactly(LogProbability.ONE, new Bound.Term("both end left", LogProbability.of(0.25)));

    static final List<TestPlan> ALL = List.of(
            TestPlan.of("handover-property", "overlay.md")
                    .solver("An SMT solver proves it from the model's arcs, and its proof is checked.")
                    .scenes(
                            "jqwik generates two overlays and a point, with nodes on the ends of arcs and across 0/1.",
                            1000,
                            false),
            TestPlan.of("routing", "routing.md")
                    .quantity(LAST_SEND)
                    .runs(
                            "alone",
                            "Far outside the hypotheses, routing runs alone on swarms that are often"
                                    + " empty. That shows why the proof needs Lemma 6 beside Definition 6.",
                            EMPTY_SWARMS)
                    .repaired()
                    .bound("The bound of Lemma 14 for each of the messages.")
                    .quantity(EVERY_SEND)
                    .fitting(
                            "alone",
                            "Every member routes one message on thin swarms, and any must be lost no more often than calculated.",
                            Testbed.alone("n=24,c=0.54,r=96,tau=1,rounds=36"),
                            600)
                    .runs(
                            "runs",
                            "Whole runs fail if they lose any JOIN.",
                            Testbed.LAB,
                            new Criterion.Rarely(Bound::whpEachRound),
                            OverlayEvents.JOIN_IS_LOST),
            TestPlan.of("routing-dilation", "routing.md")
                    .runs(
                            "runs",
                            "Routing runs alone, copy by copy, and every holder is compared with a trajectory worked out link by link.",
                            Testbed.alone("rounds=52"),
                            new Criterion.Never(20, "every copy keeps to its trajectory and arrives on time"))
                    .solver("An SMT solver proves that the first and the last send have the edges that they need.")
                    .cases(RouteSearches::ofRoutes),
            TestPlan.of("good-nodes", "overlay.md")
                    .bound("The exact hypergeometric tail, for the worst number of"
                            + " nodes drawn and with as many leaving as the rules allow.")
                    .runs(
                            "runs",
                            "The nodes next to 0 in a run's last overlay must fall short no more often than calculated.",
                            Testbed.ideal("rounds=44"),
                            new Criterion.Fits(400, GoodNodeBounds::leastDraw)),
            TestPlan.of("routing-delivery", "routing.md")
                    .bound("A union over the steps: the swarm is thin, or the copies hit too few live nodes.")
                    .fitting(
                            "alone",
                            "Routing runs alone on thin swarms, and must lose a message no more often than calculated.",
                            THIN_SWARMS,
                            400),
            TestPlan.of("zero-one", "probability.md").cases(event -> LawSearches.ofBits(event, 1)),
            TestPlan.of("trajectory-load", "routing.md")
                    .cases(RouteSearches::ofTrajectories)
                    .repaired()
                    .cases(RouteSearches::ofTrajectories)
                    .runs(
                            "runs",
                            "Two tokens of one member must both end in the left half of the ring in a quarter of the runs.",
                            Testbed.ideal("n=16,tau=2,rounds=1").against(Adversaries.NONE),
                            new Criterion.Fits(2000, given -> A_QUARTER),
                            RoutingEvents.BOTH_TOKENS_END_LEFT),
            TestPlan.of("routing-congestion", "routing.md")
                    .quantity(LAST_SEND)
                    .repaired()
                    .quantity(EVERY_SEND)
                    .check(it ->
                            copies("forwarded", "a send", RoutingEvents.FORWARDED, CongestionBounds::meanForwarded))
                    .check(it -> copies(
                            "delivered", "the last send", RoutingEvents.DELIVERED, CongestionBounds::meanDelivered)),
            TestPlan.of("sampling", "routing.md")
                    .runs(
                            "law",
                            "Each live node's probability is calculated exactly for a run's last overlay.",
                            Testbed.ideal("n=32768,c=510,r=16,rounds=47").against(Adversaries.RANDOM),
                            new Criterion.Never(1))
                    .repaired()
                    .bound("Routing loses the sample, or some side of a swarm does not have"
                            + " from a tenth as many nodes as there are offsets to as many.")
                    .runs(
                            "recipients",
                            "Samples are routed copy by copy, and the one node that the offset names must accept each.",
                            SAMPLES,
                            new Criterion.Never(40, "every sample that arrives has the right recipient"),
                            SamplingEvents.WRONG_RECIPIENT)
                    .runs(
                            "routed",
                            "Routed samples must hit the likelier half of the members as often as the exact law says, within 8%.",
                            SAMPLES,
                            Average.nearOne(40, "the likelier half gets %s times its calculated share", 0.08),
                            SamplingEvents.WRONG_RECIPIENT)
                    .runs(
                            "law",
                            "The exact law of a run's last overlay must leave the range no more often than calculated.",
                            Testbed.ideal("c=0.85,rounds=26"),
                            new Criterion.Fits(1000, RoutingBounds::lawOutOfRange)));

    private Section3Checks() {}

    private static Check copies(String name, String send, Event<?> event, ToDoubleFunction<Parameters> calculated) {
        return new SampledRuns(
                name,
                "Routing runs alone, and the copies that are " + name
                        + " must be from half the calculated limit to all of it.",
                Testbed.ideal("r=4,rounds=48"),
                event,
                Average.upTo(20, "a node gets %s copies in " + send, calculated, 2));
    }
}
