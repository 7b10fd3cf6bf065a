package twosteps.suite.claims.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/**
 * Something that a statement assumes of the parameters. A failure without it is no counterexample to the paper.
 *
 * @param least present where it is a lower limit for one parameter
 */
public record Hypothesis(String text, Predicate<Parameters> holdsFor, Optional<Least> least) {
    public static final Hypothesis PAPERS_CHURN = new Hypothesis(
            "alpha <= 1/16 and kappa <= 17/16",
            given -> given.get(Parameter.ALPHA).compareTo(new BigFraction(1, 16)) <= 0
                    && given.get(Parameter.KAPPA).compareTo(new BigFraction(17, 16)) <= 0);
    public static final Hypothesis SWARMS_FIT = new Hypothesis(
            "a swarm is shorter than the ring",
            given -> given.halfSwarm().multiply(2).compareTo(new BigFraction(given.nodes())) < 0);
    /** A union over the nodes costs a factor n, which a smaller k could not pay for. */
    public static final Hypothesis HIGH_PROBABILITY = atLeast(Parameter.K, 1);

    /** The paper takes τ to be O(log n), and with it δ and φ to be small. This is how far the bounds reach. */
    public static final Hypothesis FEW_TOKENS =
            new Hypothesis("tau <= 50n", given -> given.tokensPerRound() <= 50L * given.nodes());

    public static final Hypothesis LARGE_NETWORK = timesK(Parameter.N, 1_000_000);
    public static final Hypothesis LARGE_SWARMS = timesK(Parameter.C, 510);
    public static final Hypothesis MANY_COPIES = atLeast(Parameter.R, 16);
    public static final Hypothesis MANY_CONNECTIONS = timesKLambda(Parameter.DELTA, 60);
    public static final Hypothesis MANY_TOKENS = timesKLambda(Parameter.TAU, 26_000);
    public static final Hypothesis LATE_EDGES = atLeast(Parameter.LATE, 2);
    public static final Hypothesis LATE_CONTENTS =
            atLeast(Parameter.CONTENT_LATE, "2λ+7", given -> new BigFraction(given.window()));
    public static final Hypothesis FULL_BOOTSTRAP =
            atLeast(Parameter.BOOTSTRAP, "2λ+4 by our JOIN timing", given -> new BigFraction(2 * given.lambda() + 4));

    /** What the lemmas about routing under churn assume. */
    public static final List<Hypothesis> OF_ROUTING = List.of(
            HIGH_PROBABILITY,
            LARGE_SWARMS,
            SWARMS_FIT,
            MANY_COPIES,
            PAPERS_CHURN,
            LATE_EDGES,
            LATE_CONTENTS,
            FULL_BOOTSTRAP);

    /** All that Section 4 assumes, with the ratio that its text chooses between Lemmas 27 and 28. */
    public static final List<Hypothesis> OF_FRESH_NODES = plus(
            OF_ROUTING,
            LARGE_NETWORK,
            MANY_CONNECTIONS,
            MANY_TOKENS,
            atLeast(
                    Parameter.TAU,
                    "100(φ+1)δ",
                    given -> given.get(Parameter.DELTA).multiply(100L * (given.joinersPerHost() + 1))),
            FEW_TOKENS);

    /** What keeps the adversary from aiming. */
    public static final List<Hypothesis> OF_BLIND_CHURN = List.of(LATE_EDGES, LATE_CONTENTS, FULL_BOOTSTRAP);

    public record Least(Parameter parameter, Function<Parameters, BigFraction> value) {}

    public Hypothesis(String text, Predicate<Parameters> holdsFor) {
        this(text, holdsFor, Optional.empty());
    }

    public static Hypothesis atLeast(Parameter parameter, String formula, Function<Parameters, BigFraction> least) {
        return new Hypothesis(
                parameter.key() + " >= " + formula,
                given -> given.get(parameter).compareTo(least.apply(given)) >= 0,
                Optional.of(new Least(parameter, least)));
    }

    public static Hypothesis atLeast(Parameter parameter, int least) {
        return atLeast(parameter, Integer.toString(least), given -> new BigFraction(least));
    }

    public static Hypothesis timesK(Parameter parameter, int factor) {
        return atLeast(parameter, factor + "k", given -> given.get(Parameter.K).multiply(factor));
    }

    private static Hypothesis timesKLambda(Parameter parameter, int factor) {
        return atLeast(
                parameter,
                factor + "kλ",
                given -> given.get(Parameter.K).multiply(factor).multiply(given.lambda()));
    }

    public static List<Hypothesis> plus(List<Hypothesis> standing, Hypothesis... more) {
        return Stream.concat(standing.stream(), Stream.of(more)).toList();
    }
}
