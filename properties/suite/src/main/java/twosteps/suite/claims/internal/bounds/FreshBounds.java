package twosteps.suite.claims.internal.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.parameters.Parameters;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.internal.Words;

/** Bounds for a fresh node that had δ/2 live sponsors in the round before, as the induction of Lemma 24 assumes. */
public final class FreshBounds {
    private FreshBounds() {}

    /** ⌈δ/2⌉. */
    public static int enoughSponsors(Parameters parameters) {
        return (parameters.connections() + 1) / 2;
    }

    /** ⌈τ/100⌉. */
    public static long enoughTokens(Parameters parameters) {
        return (parameters.tokensPerRound() + 99L) / 100;
    }

    /** The most nodes that are not members. */
    public static long mostFresh(Parameters parameters) {
        return Crowd.worst(parameters).bad();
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
        return enoughSponsors(parameters) * sampled / (4.0 * parameters.connections());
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

    /** Fewer than δ/2 of the members that a node asks are still there two rounds later. */
    public static List<Bound.Term> fewGoodConnections(Parameters parameters) {
        // Senders are veterans at the start and must last another window, and the two sets need not be the same.
        long leaving = mostFresh(parameters);
        long staying = Math.max(0, parameters.minVeterans() - leaving);
        int enough = enoughSponsors(parameters);
        return IntStream.of(enough, (enough + parameters.connections()) / 2, parameters.connections())
                .mapToObj(asked -> List.of(
                        fewerTokensThan(asked, parameters),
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
                                            .atLeast(gift - enoughSponsors(parameters) + 1L)));
                })));
    }

    /** Sizes that a pool of tokens seldom falls short of. Any gives a valid bound, so several are tried. */
    private static Stream<Long> likelyPools(Parameters parameters) {
        double mean = parameters.minVeterans() * senderReach(parameters);
        return DoubleStream.of(0.9, 0.5, 0.25).mapToObj(share -> Math.max(1, (long) (share * mean)));
    }

    /**
     * Some member gets more than 2δ requests. Counting whole groups is best for a small φ, and needs no large pools.
     *
     * @param sampling the ways in which sampling fails, which large pools need, unless the caller adds those anyway
     */
    public static List<Bound.Term> someMemberOverflows(Parameters parameters, List<Bound.Term> sampling) {
        return Bound.least(Stream.concat(
                Stream.of(List.of(overflow(parameters).times(parameters.maxNodes(), "members"))),
                likelyPools(parameters)
                        .map(pool -> Stream.concat(
                                        Stream.of(
                                                fewerTokensThan(pool, parameters)
                                                        .times((double) mostFresh(parameters), "pools"),
                                                overflowFromPools(pool, parameters)
                                                        .times(parameters.maxNodes(), "members")),
                                        sampling.stream())
                                .toList())));
    }

    /**
     * Chernoff's bound for one member, if every pool has so many tokens. A pool that holds its token serves up to φ + 1
     * nodes, and each of them asks it with probability δ/pool at most.
     */
    private static Bound.Term overflowFromPools(long pool, Parameters parameters) {
        double mean = (double) mostFresh(parameters) * parameters.connections() / parameters.minVeterans();
        double perGroup = (parameters.joinersPerHost() + 1.0) * parameters.connections() / pool;
        double ln = IntStream.rangeClosed(1, 40)
                .mapToDouble(tenths -> {
                    double growth = StrictMath.expm1(tenths / 10.0);
                    double clumping = Math.min(
                            StrictMath.expm1(perGroup * growth) / perGroup, growth * parameters.minVeterans() / pool);
                    return mean * clumping - tenths / 10.0 * (2.0 * parameters.connections() + 1);
                })
                .min()
                .orElseThrow();
        return new Bound.Term("a member gets more than 2δ requests from such pools", LogProbability.ofLnCapped(ln));
    }

    /** A given member gets more than 2δ requests. They come from groups of at most φ + 1 that share a pool of tokens. */
    public static Bound.Term overflow(Parameters parameters) {
        long fresh = mostFresh(parameters);
        long groups = 2L * parameters.connections() / (parameters.joinersPerHost() + 1) + 1;
        String event = "a member is asked by at least " + Words.count(groups, "group") + " of fresh nodes";
        if (groups > fresh) {
            return new Bound.Term(event, LogProbability.ZERO);
        }
        double lnChoices =
                Gamma.logGamma(fresh + 1.0) - Gamma.logGamma(groups + 1.0) - Gamma.logGamma(fresh - groups + 1.0);
        double lnEach = StrictMath.log((double) parameters.connections() / parameters.minVeterans());
        return new Bound.Term(event, LogProbability.ofLnCapped(lnChoices + groups * lnEach));
    }

    /** In one round some fresh node gets fewer than δ/2 good sponsors, although sampling works. */
    public static List<Bound.Term> someNodeLacksSponsors(Parameters parameters) {
        return Stream.concat(
                        fewGoodConnections(parameters).stream()
                                .map(term -> term.times((double) mostFresh(parameters), "fresh nodes")),
                        someMemberOverflows(parameters, List.of()).stream())
                .toList();
    }
}
