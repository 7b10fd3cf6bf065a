package twosteps.model.lemmas.internal.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Comparison;
import twosteps.model.lemmas.internal.ValueRange;
import twosteps.model.parameters.Parameters;

/** Bounds for a fresh node that had δ/2 live sponsors in the round before, as the induction of Lemma 24 assumes. */
public final class FreshBounds {
    public static final String TOKEN_REACHES = "a token reaches a node with %s times the probability 1/(32n)";
    public static final String SENDER_REACHES = "a sender reaches a node with %s times the probability τ/(33n)";

    private FreshBounds() {}

    /** ⌈δ/2⌉. */
    public static int halfOfDelta(Parameters parameters) {
        return (parameters.connections() + 1) / 2;
    }

    /** ⌈τ/100⌉. */
    public static long enoughTokens(Parameters parameters) {
        return (parameters.tokensPerRound() + 99L) / 100;
    }

    /** The most nodes that are not members. */
    public static long mostFresh(Parameters parameters) {
        return ListedNodes.worst(parameters).bad();
    }

    /** Lemma 24. */
    public static Bound someNodeLacksGoodSponsors(Parameters parameters) {
        return someNodeLacksConnections(parameters).or(RequestBounds.overflows(parameters, List.of()));
    }

    /** The same for the nodes whose tokens stem from their own sponsors. */
    public static Bound someOlderNodeLacksSponsors(Parameters parameters) {
        return Bound.atMost(parameters, someNodeLacksSponsors(parameters)).or(samplingFails(parameters));
    }

    /** Lemma 25 as printed: a node of age 1 holds δ of the tokens that at least (1 − α)n members started. */
    public static Comparison reachAtAgeOne(Parameters parameters) {
        double reach = 32.0
                * parameters.nodes()
                * parameters.connections()
                / parameters.minVeterans()
                / parameters.tokensPerRound();
        return new Comparison(
                        "a token reaches a node of age 1 with %s times the probability 1/(32n)",
                        ValueRange.atMost(reach), ValueRange.atLeast(1))
                .by(oneJoin(parameters) + " At least "
                        + Words.number((double) parameters.minVeterans() * parameters.tokensPerRound())
                        + " tokens were started with those, and each is as likely to be among them as any other.");
    }

    private static String oneJoin(Parameters parameters) {
        return "The adversary adds one node, through any host. A round later no sponsor's tokens have reached it yet, so it holds only its host's gift of "
                + Words.count(parameters.connections(), "token") + ".";
    }

    /** Lemma 25 as repaired. */
    public static Comparison reachOfAToken(Parameters parameters) {
        return reach(TOKEN_REACHES, 32.0 * parameters.nodes() * tokenReach(parameters), parameters);
    }

    /** Lemma 26 as repaired. */
    public static Comparison reachOfASender(Parameters parameters) {
        return reach(SENDER_REACHES, perSender(parameters, senderReach(parameters)), parameters);
    }

    /** A probability, in units of τ/(33n). */
    public static double perSender(Parameters parameters, double probability) {
        return 33.0 * parameters.nodes() / parameters.tokensPerRound() * probability;
    }

    /** Subtracting the chance that sampling fails needs no independence. The factor 33n is more than either unit. */
    private static Comparison reach(String clause, double ifSamplingWorks, Parameters parameters) {
        double fails = BlindChurn.isGiven(parameters)
                ? Bound.sum(samplingFails(parameters)).value()
                : 1;
        return new Comparison(
                clause,
                ValueRange.atLeast(Math.max(0, ifSamplingWorks - 33.0 * parameters.nodes() * fails)),
                ValueRange.atLeast(1));
    }

    /** Lemma 27 as printed. */
    public static Bound fewTokensAtAgeOne(Parameters parameters) {
        long enough = enoughTokens(parameters);
        String escape = "a gift of " + Words.count(parameters.connections(), "token") + " is at least "
                + Words.number((double) enough);
        boolean escapes = parameters.connections() >= enough || mostFresh(parameters) == 0;
        return Bound.unless(
                        Bound.whp(parameters),
                        new Bound.Term(escape, escapes ? LogProbability.ONE : LogProbability.ZERO))
                .by(oneJoin(parameters));
    }

    /** Lemma 27 as repaired. */
    public static Bound someNodeLacksTokens(Parameters parameters) {
        return forEachFreshNode(List.of(fewerTokensThan(enoughTokens(parameters), parameters)), parameters);
    }

    /** Lemma 28. */
    public static Bound someNodeLacksConnections(Parameters parameters) {
        return Bound.atMost(parameters, spoiledGift(parameters))
                .times((double) mostFresh(parameters), "joiners")
                .or(someOlderNodeLacksConnections(parameters).terms());
    }

    public static Bound someOlderNodeLacksConnections(Parameters parameters) {
        return forEachFreshNode(fewGoodConnections(parameters), parameters);
    }

    /** Why Lemma 28 needs τ far above δ. If every side has a third as many nodes as there are offsets, at most three pick each sponsor. */
    public static Bound starved(Parameters parameters) {
        long offsets = SwarmBounds.offsets(parameters);
        double reach = Math.min(1, 3 * SwarmBounds.radius(parameters) / offsets / 4);
        Binomial tokens =
                new Binomial(Math.min(1L << 53, (long) parameters.maxNodes() * parameters.tokensPerRound()), reach);
        boolean beyondReach = tokens.trials() == 1L << 53 || mostFresh(parameters) == 0;
        return Bound.unless(
                        Bound.whp(parameters),
                        SwarmBounds.someSideHasAtMost((offsets + 2) / 3 - 1, parameters),
                        new Bound.Term(
                                "the node gets at least " + Words.count(halfOfDelta(parameters), "token"),
                                beyondReach ? LogProbability.ONE : tokens.atLeast(halfOfDelta(parameters))))
                .by(
                        "The adversary adds one node and waits. A fresh node can ask only the members whose tokens it holds, and its sponsors pass on at most "
                                + Words.number(tokens.mean()) + " a round on average.");
    }

    /** A fresh node's message finds no live member, or is lost on its way. */
    public static Bound handOffFails(Parameters parameters) {
        return Bound.atMost(parameters, fewGoodConnections(parameters))
                .or(samplingFails(parameters))
                .or(RoutingBounds.messageLost(parameters));
    }

    /** The nodes that stay can take only φ joiners each in one round. */
    public static Comparison freshShare(int divisor, Parameters parameters) {
        long most = mostFresh(parameters);
        ValueRange allowed = new ValueRange(
                (double) Math.min(most, (long) parameters.minVeterans() * parameters.joinersPerHost()), (double) most);
        return new Comparison(
                        "the rules allow %s fresh nodes",
                        allowed, ValueRange.atMost((double) parameters.nodes() / divisor))
                .by(
                        "In one round the adversary removes "
                                + Words.count((long) parameters.nodes() - parameters.minVeterans(), "old node")
                                + ", which is all that a window allows. It adds "
                                + Words.count((long) allowed.low(), "node")
                                + " in the same round, since the churn rule does not charge for joins. A round later all of those are fresh.");
    }

    private static Bound forEachFreshNode(List<Bound.Term> ofOne, Parameters parameters) {
        return Bound.atMost(parameters, ofOne)
                .times((double) mostFresh(parameters), "fresh nodes")
                .or(samplingFails(parameters));
    }

    /** What the other bounds assume away. A joiner's gift is a round older, so the tokens of two rounds count. */
    public static List<Bound.Term> samplingFails(Parameters parameters) {
        return List.of(
                SwarmBounds.someSideHasAtLeast(SwarmBounds.offsets(parameters) + 1, parameters)
                        .times(2, "overlays"),
                RoutingBounds.anyLost(2.0 * parameters.maxNodes() * parameters.tokensPerRound(), "tokens", parameters));
    }

    /** The least probability that one token reaches the node: some offset picks each sponsor, which passes on 1/(4δ). */
    public static double tokenReach(Parameters parameters) {
        double sampled = SwarmBounds.radius(parameters) / SwarmBounds.offsets(parameters);
        return halfOfDelta(parameters) * sampled / (4.0 * parameters.connections());
    }

    /** The least probability that one of a member's tokens does. */
    public static double senderReach(Parameters parameters) {
        return -StrictMath.expm1(parameters.tokensPerRound() * StrictMath.log1p(-tokenReach(parameters)));
    }

    public static Bound.Term fewerTokensThan(long count, Parameters parameters) {
        return new Bound.Term(
                "a node holds fewer than " + Words.count(count, "distinct token"),
                new Binomial(parameters.minVeterans(), senderReach(parameters)).atMost(count - 1));
    }

    /** Fewer than δ/2 of the members that a node asks are still there when their work as sponsors ends. */
    public static List<Bound.Term> fewGoodConnections(Parameters parameters) {
        // Senders are veterans at the start and must last another window, and the two sets need not be the same.
        long leaving = mostFresh(parameters);
        long staying = Math.max(0, parameters.minVeterans() - leaving);
        int enough = halfOfDelta(parameters);
        return IntStream.of(enough, (enough + parameters.connections()) / 2, parameters.connections())
                .mapToObj(asked -> List.of(
                        fewerTokensThan(asked * poolsOfAHost(parameters), parameters),
                        new Bound.Term(
                                "fewer than " + Words.number(enough) + " of " + Words.count(asked, "asked member")
                                        + " stay",
                                new Hypergeometric(staying + leaving, staying, Math.min(asked, staying + leaving))
                                        .atMost(enough - 1))))
                .min(Comparator.comparing(Bound::sum))
                .orElseThrow();
    }

    /**
     * Fewer than δ/2 of a gift stay, if the adversary removes the members of the host's pool that it saw the host ask. It
     * sees those edges just in time for the last round in which the gift's members must be live.
     */
    public static List<Bound.Term> spoiledGift(Parameters parameters) {
        int gift = parameters.connections();
        long leaving = mostFresh(parameters);
        if (parameters.scheme() == Scheme.ONE_STEP) {
            return thinGift(parameters);
        }
        long senders = Math.max(leaving, parameters.minVeterans());
        return Bound.least(likelyPools(parameters)
                .map(size -> Math.max(gift, size))
                .flatMap(pool -> DoubleStream.of(1.2, 2).mapToObj(excess -> {
                    Hypergeometric byChance = new Hypergeometric(senders, leaving, Math.min(pool, senders));
                    long unaimed = (long) (excess * byChance.mean());
                    long doomed =
                            Math.min(Math.min(pool, leaving), unaimed + (parameters.joinersPerHost() + 1L) * gift);
                    return List.of(
                            fewerTokensThan(pool, parameters),
                            new Bound.Term(
                                    "more than " + Words.number((double) unaimed) + " of those leave by chance",
                                    byChance.atLeast(unaimed + 1)),
                            new Bound.Term(
                                    "over half of a gift leave by chance or were seen in the host's edges",
                                    new Hypergeometric(pool, doomed, gift)
                                            .atLeast(gift - halfOfDelta(parameters) + 1L)));
                })));
    }

    /** A host's edges show while its gift's members still sponsor in one-step, and only a round later in the paper's protocol. */
    static List<Bound.Term> someGiftFailsItsJoiner(Parameters parameters) {
        return parameters.scheme() == Scheme.ONE_STEP
                ? thinGift(parameters).stream()
                        .map(term -> term.times((double) mostFresh(parameters), "joiners"))
                        .toList()
                : List.of();
    }

    /** In one-step those edges only tell who is not in the gift, so the adversary's best is to remove others. */
    private static List<Bound.Term> thinGift(Parameters parameters) {
        int gift = parameters.connections();
        long leaving = mostFresh(parameters);
        long staying = Math.max(0, parameters.minVeterans() - leaving - (parameters.joinersPerHost() + 1L) * gift);
        return List.of(
                fewerTokensThan(gift * poolsOfAHost(parameters), parameters),
                new Bound.Term(
                        "over half of a gift leave",
                        new Hypergeometric(staying + leaving, staying, Math.min(gift, staying + leaving))
                                .atMost(halfOfDelta(parameters) - 1L)));
    }

    /** In one-step a host splits its tokens in two. */
    static long poolsOfAHost(Parameters parameters) {
        return parameters.scheme() == Scheme.ONE_STEP ? 2 : 1;
    }

    /** Sizes that a pool of tokens seldom falls short of. Any gives a valid bound, so several are tried. */
    static Stream<Long> likelyPools(Parameters parameters) {
        double mean = parameters.minVeterans() * senderReach(parameters);
        return DoubleStream.of(0.9, 0.5, 0.25).mapToObj(share -> Math.max(1, (long) (share * mean)));
    }

    /** In one round some fresh node gets fewer than δ/2 good sponsors, although sampling works. */
    public static List<Bound.Term> someNodeLacksSponsors(Parameters parameters) {
        return Stream.concat(
                        fewGoodConnections(parameters).stream()
                                .map(term -> term.times((double) mostFresh(parameters), "fresh nodes")),
                        RequestBounds.overflows(parameters, List.of()).stream())
                .toList();
    }
}
