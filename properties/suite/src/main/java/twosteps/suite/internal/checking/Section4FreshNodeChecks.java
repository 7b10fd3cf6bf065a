package twosteps.suite.internal.checking;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.ValueRange;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.lemmas.internal.bounds.FreshBounds;
import twosteps.model.lemmas.internal.bounds.RequestBounds;
import twosteps.model.lemmas.internal.events.AimedChurn;
import twosteps.model.lemmas.internal.events.FreshNodeEvents;
import twosteps.model.lemmas.internal.events.Requests;
import twosteps.model.lemmas.internal.events.Sponsorships;
import twosteps.model.lemmas.internal.events.TokenSenders;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;

/** How statements 24 to 33 are tested. */
final class Section4FreshNodeChecks {
    /** One node is fresh at a time, and it gets so few tokens that it often has none. */
    static final Testbed SCARCE = Testbed.real("c=2,r=16,delta=2,tau=10,alpha=1/128,kappa=1,rounds=36");

    private static final Testbed COPY_BY_COPY = Testbed.ideal("n=32,c=0.7,r=2,delta=2,tau=8,rounds=21");
    private static final String NOTES = "fresh-nodes.md";
    private static final String FIRST_OCCASION =
            "Where tokens are scarce, the first occasion of a run must fail no more often than calculated.";
    private static final String EVERY_ROUND = "Whole runs fail if any fresh node falls short in any round.";
    private static final String REACH =
            "Some offset picks each of δ/2 sponsors, and each passes a token on with probability 1/(4δ).";

    /** With three copies a hop the swarm engine cannot rule out a loss, so it routes these tokens and does not draw them. */
    private static final Check EQUAL_SENDERS = new SampledRuns(
            "equal",
            "Routed tokens must come from the left half of the ring as often as its senders' share says, within 5%.",
            Testbed.real("rounds=50").against(Adversaries.RANDOM),
            TokenSenders.TOKENS_FROM_THE_LEFT,
            Average.nearOne(20, "the left half of the ring sends %s times its share of the tokens", 0.05));

    static final List<TestPlan> ALL = List.of(
            TestPlan.of("fresh-connected", NOTES)
                    .bound("A union of the bounds of Lemmas 28 and 32.")
                    .counts(
                            "scarce",
                            FIRST_OCCASION,
                            SCARCE,
                            new Criterion.Fits(400, FreshBounds::someOlderNodeLacksSponsors),
                            Sponsorships::firstGoodSponsorsFromAgeThree)
                    .runs("runs", EVERY_ROUND, Testbed.LAB)
                    .runs(
                            "alone",
                            "The care of fresh nodes runs alone, copy by copy, with"
                                    + " an ideal sampler, and must find every joiner a sponsor.",
                            Testbed.alone("n=32,tau=64,rounds=23").against(Adversaries.RANDOM),
                            new Criterion.Rarely(Bound::whpEachRound),
                            FreshNodeEvents.FORGOTTEN_WITH_AN_IDEAL_SAMPLER),
            TestPlan.of("token-reach", NOTES)
                    .quantity("A node of age 1 holds δ of the tokens that at least (1-α)n members started.")
                    .runs(
                            "joiners",
                            "In whole runs, nobody can send to a node before it has joined.",
                            Testbed.LAB,
                            new Criterion.Never(1))
                    .repaired()
                    .quantity(REACH)
                    .check(it -> reach(FreshBounds.TOKEN_REACHES, Section4FreshNodeChecks::perToken))
                    .check(it -> EQUAL_SENDERS),
            TestPlan.of("sender-reach", NOTES)
                    .runs(
                            "senders",
                            "In whole runs, every live node must start tokens.",
                            Testbed.LAB,
                            new Criterion.Never(1))
                    .repaired()
                    .quantity(REACH)
                    .check(it -> reach(FreshBounds.SENDER_REACHES, FreshBounds::perSender))
                    .check(it -> EQUAL_SENDERS),
            TestPlan.of("distinct-tokens", NOTES)
                    .bound("A node of age 1 holds at most δ tokens.")
                    .runs(
                            "gifts",
                            "The tokens of nodes of age 1 are counted in whole runs with τ > 100δ.",
                            Testbed.real("c=2,r=16,delta=4,tau=500,rounds=26").against(Adversaries.RANDOM))
                    .repaired()
                    .bound("The binomial tail of the senders that reach a node, for each fresh node.")
                    .counts(
                            "scarce",
                            FIRST_OCCASION,
                            SCARCE,
                            new Criterion.Fits(400, FreshBounds::someNodeLacksTokens),
                            limit -> limit.onFirst(Sponsorships::tokens))
                    .runs("runs", EVERY_ROUND, Testbed.LAB),
            TestPlan.of("good-connections", NOTES)
                    .bound("The binomial tail of the tokens and the hypergeometric tail"
                            + " of those that stay, for each fresh node and each gift.")
                    .counts(
                            "scarce",
                            FIRST_OCCASION,
                            SCARCE,
                            new Criterion.Fits(400, FreshBounds::someOlderNodeLacksConnections),
                            limit -> limit.onFirst(Sponsorships::goodConnections))
                    .runs("runs", EVERY_ROUND, Testbed.LAB)
                    .counts(
                            "gifts",
                            "Whole runs fail if any fresh node of age 1 falls short in any round.",
                            Testbed.LAB,
                            new Criterion.Rarely(Bound::whpEachRound),
                            limit -> limit.onEach(Sponsorships::goodMembersOfGifts)),
            TestPlan.of("connections-hidden", "blind-churn.md")
                    .runs(
                            "twins",
                            "Twin runs make the same moves, and one draws afresh the tokens that decide"
                                    + " whom fresh nodes ask in a round. All that the adversary may see must be"
                                    + " equal while those are needed, except for the hosts' own edges in the last round.",
                            Testbed.LAB,
                            new Criterion.Never(
                                    3,
                                    "redrawing whom fresh nodes ask changes nothing that the adversary sees in time"))
                    .runs(
                            "runs",
                            "A run fails if a fresh node loses its sponsors in a way that chance gives less than 1/(100·n^k) of runs.",
                            Testbed.LAB,
                            new Criterion.Rarely(Bound::falseAlarm),
                            AimedChurn.AT_SPONSORS)
                    .runs(
                            "hunted",
                            "The members that the sponsor hunter removes must be sponsors as often as random ones are, within 15%.",
                            Testbed.lab(Testbed.Kind.REAL, "rounds=44", Adversaries.SPONSOR_HUNTER),
                            Average.nearOne(40, "sponsors leave %s times as often as by chance", 0.15),
                            AimedChurn.AT_SPONSORS),
            TestPlan.of("connect-uniform", NOTES)
                    .runs(
                            "senders",
                            "In whole runs, every live node must have a token in circulation while others are asked.",
                            Testbed.LAB,
                            new Criterion.Never(1))
                    .repaired()
                    .runs(
                            "runs",
                            "The older half of those members must get their share of the CONNECTs, within 5%.",
                            Testbed.LAB,
                            Average.nearOne(
                                    20,
                                    "the older half of the members is asked %s times as often as its share says",
                                    0.05)),
            TestPlan.of("connect-mean", NOTES)
                    .quantity("The CONNECTs of the most fresh nodes, shared evenly among the fewest members.")
                    .runs(
                            "runs",
                            "The oldest member's CONNECTs in whole runs must stay below"
                                    + " the calculated mean, with a fifth to spare for noise.",
                            Testbed.LAB,
                            new Average(
                                    40,
                                    "the oldest member gets %s CONNECTs a round",
                                    given -> ValueRange.atMost(1.2 * RequestBounds.mean(given)))),
            TestPlan.of("connect-max", NOTES)
                    .bound(
                            "A union over the members, of a bound that counts the nodes which draw from one pool as a group.")
                    .counts(
                            "crowded",
                            "With nearly as many fresh nodes as members, one member must overflow no more often than calculated.",
                            Testbed.real("n=32,c=2,r=16,delta=1,tau=40,phi=1,alpha=0,kappa=1.97,rounds=24"),
                            new Criterion.Fits(400, RequestBounds::oneMemberOverflows),
                            limit -> limit.onFirst(Requests::toTheOldestOfACrowd))
                    .runs("runs", "Whole runs fail if any member overflows in any round.", Testbed.LAB),
            TestPlan.of("congestion", "maintenance.md")
                    .bound(
                            "A union over the sizes of swarms, the trajectories that pass a node, and the copies that fall on it.")
                    .quantity(
                            "The limit at the paper's c, r, δ and τ, for this n and for 10, 100 and 1,000 times as many nodes.")
                    .runs(
                            "runs",
                            "The whole protocol runs copy by copy, and the busiest node's copies are counted in every round.",
                            COPY_BY_COPY,
                            new Criterion.Never(10, "no node exceeds the limit"))
                    .runs(
                            "mean",
                            "In the same runs, the copies per node must be from a third of the calculated mean to all of it.",
                            COPY_BY_COPY,
                            Average.upTo(10, "a node gets %s copies a round", CongestionBounds::meanOfProtocol, 3)));

    private Section4FreshNodeChecks() {}

    /** The runs show the share of the senders that reach a node, from which the quantity follows. */
    private static Check reach(String clause, ToDoubleBiFunction<Parameters, Double> ofShare) {
        Event<?> measured = TokenSenders.SHARE_HELD.then(
                (given, held) -> held.per() == 0
                        ? held
                        : Trial.PASSED.adding(ofShare.applyAsDouble(given, held.amount() / held.per()), 1),
                List.of());
        return new SampledRuns(
                "runs",
                "The distinct tokens of fresh nodes are counted in whole runs.",
                Testbed.LAB,
                measured,
                new Average(10, clause, given -> ValueRange.atLeast(1)));
    }

    private static double perToken(Parameters parameters, double shareOfSenders) {
        double missed = StrictMath.log1p(-Math.min(shareOfSenders, Math.nextDown(1.0)));
        return 32.0 * parameters.nodes() * -StrictMath.expm1(missed / parameters.tokensPerRound());
    }
}
