package twosteps.model.lemmas.internal.bounds;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Comparison;
import twosteps.model.lemmas.internal.ValueRange;
import twosteps.model.parameters.Parameters;

/** Lemmas 31 and 32: how many CONNECTs a member gets in a round. */
public final class RequestBounds {
    private RequestBounds() {}

    /** Those of the most fresh nodes, shared evenly among the fewest members. */
    public static double mean(Parameters parameters) {
        return (double) FreshBounds.mostFresh(parameters) * parameters.connections() / parameters.minVeterans();
    }

    /** Lemma 31. An adversary that can aim may send every fresh node to one member. */
    public static Comparison expected(Parameters parameters) {
        double most = BlindChurn.isGiven(parameters) ? mean(parameters) : FreshBounds.mostFresh(parameters);
        return new Comparison(
                "a member expects %s CONNECTs a round",
                ValueRange.atMost(most), ValueRange.atMost(parameters.connections()));
    }

    /** Lemma 32. */
    public static Bound someMemberOverflows(Parameters parameters) {
        return Bound.atMost(parameters, overflows(parameters, FreshBounds.samplingFails(parameters)));
    }

    public static Bound oneMemberOverflows(Parameters parameters) {
        return Bound.atMost(parameters, List.of(askedByManyGroups(parameters)));
    }

    /**
     * Counting whole groups is best for a small φ, and needs no large pools.
     *
     * @param sampling the ways in which sampling fails, which large pools need, unless the caller adds those anyway
     */
    static List<Bound.Term> overflows(Parameters parameters, List<Bound.Term> sampling) {
        Stream<List<Bound.Term>> fromPools = FreshBounds.likelyPools(parameters)
                .map(pool -> List.of(
                        FreshBounds.fewerTokensThan(pool, parameters)
                                .times((double) FreshBounds.mostFresh(parameters), "pools"),
                        askedFromPools(Math.max(1, pool / FreshBounds.poolsOfAHost(parameters)), parameters)
                                .times(parameters.maxNodes(), "members")))
                .map(terms -> Bound.atMost(parameters, terms).or(sampling).terms());
        return Bound.least(Stream.concat(
                Stream.of(List.of(askedByManyGroups(parameters).times(parameters.maxNodes(), "members"))), fromPools));
    }

    /** Chernoff's bound, if every pool has so many tokens. A pool serves up to φ + 1 nodes, which each ask δ of its members. */
    private static Bound.Term askedFromPools(long pool, Parameters parameters) {
        double perGroup = (parameters.joinersPerHost() + 1.0) * parameters.connections() / pool;
        double ln = IntStream.rangeClosed(1, 40)
                .mapToDouble(tenths -> {
                    double growth = StrictMath.expm1(tenths / 10.0);
                    double clumping = Math.min(
                            StrictMath.expm1(perGroup * growth) / perGroup, growth * parameters.minVeterans() / pool);
                    return mean(parameters) * clumping - tenths / 10.0 * (2.0 * parameters.connections() + 1);
                })
                .min()
                .orElseThrow();
        return new Bound.Term("a member gets more than 2δ requests from such pools", LogProbability.ofLnCapped(ln));
    }

    /** More than 2δ requests come from groups of at most φ + 1 that share a pool of tokens. */
    private static Bound.Term askedByManyGroups(Parameters parameters) {
        long fresh = FreshBounds.mostFresh(parameters);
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
}
