package twosteps.suite.claims.internal;

import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/** Something that a statement assumes of the parameters. A failure without it is no counterexample to the paper. */
public record Hypothesis(String text, Predicate<Parameters> holdsFor) {
    public static final Hypothesis PAPERS_CHURN = new Hypothesis(
            "alpha <= 1/16 and kappa <= 17/16",
            given -> given.get(Parameter.ALPHA).compareTo(new BigFraction(1, 16)) <= 0
                    && given.get(Parameter.KAPPA).compareTo(new BigFraction(17, 16)) <= 0);

    public static final Hypothesis SWARMS_FIT = new Hypothesis(
            "a swarm is shorter than the ring",
            given -> given.halfSwarm().multiply(2).compareTo(new BigFraction(given.nodes())) < 0);

    public static final Hypothesis LARGE_NETWORK = timesK(Parameter.N, 1_000_000);

    public static final Hypothesis LATE_CONTENTS =
            new Hypothesis("content-late >= 2λ+7", given -> given.contentLate() >= given.window());

    public static final Hypothesis FULL_BOOTSTRAP =
            new Hypothesis("bootstrap >= 2λ+4", given -> given.bootstrap() >= 2 * given.lambda() + 4);

    public static Hypothesis atLeast(Parameter parameter, int least) {
        return new Hypothesis(
                parameter.key() + " >= " + least, given -> given.get(parameter).compareTo(new BigFraction(least)) >= 0);
    }

    /** The parameter is at least factor·k. */
    public static Hypothesis timesK(Parameter parameter, int factor) {
        return new Hypothesis(
                parameter.key() + " >= " + factor + "k",
                given -> given.get(parameter).compareTo(given.get(Parameter.K).multiply(factor)) >= 0);
    }

    /** The parameter is at least factor·k·λ. */
    public static Hypothesis timesKLambda(Parameter parameter, int factor) {
        return new Hypothesis(
                parameter.key() + " >= " + factor + "kλ",
                given -> given.get(parameter)
                                .compareTo(
                                        given.get(Parameter.K).multiply(factor).multiply(given.lambda()))
                        >= 0);
    }

    /** All that Theorem 19 assumes, with the adversary at least so late. */
    public static List<Hypothesis> ofMainTheorem(int late) {
        return List.of(
                LARGE_NETWORK,
                timesK(Parameter.C, 510),
                atLeast(Parameter.R, 16),
                timesKLambda(Parameter.DELTA, 60),
                timesKLambda(Parameter.TAU, 26_000),
                PAPERS_CHURN,
                atLeast(Parameter.LATE, late),
                LATE_CONTENTS,
                FULL_BOOTSTRAP);
    }
}
