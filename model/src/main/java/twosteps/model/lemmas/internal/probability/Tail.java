package twosteps.model.lemmas.internal.probability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Fractions;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;

/** The three events of Lemma 4. */
public enum Tail {
    /** X ≥ (1 + δ)·E[X] for 0 &lt; δ &lt; 1. */
    UPPER,
    /** X ≤ (1 − δ)·E[X] for 0 &lt; δ &lt; 1. */
    LOWER,
    /** X ≥ (1 + δ)·E[X] for δ ≥ 1. */
    LARGE;

    /** The bound is below 1/100 and the tail above its square, so an exponent twice as large would have failed. */
    private static final String CLOSE_CALL = "tail close to its bound";

    /** The tail is at most exp(−δ²·E[X] / divisor), with δ in place of δ² for large deviations, if the bits meet the hypothesis. */
    public CaseEvent<Deviation> withDivisor(double divisor, Predicate<BitSum> hypothesis) {
        return new CaseEvent<>(
                Deviation.class,
                deviation -> judge(deviation, new BigFraction(divisor), hypothesis),
                Association.DEPENDENCE,
                CLOSE_CALL);
    }

    private Trial judge(Deviation deviation, BigFraction divisor, Predicate<BitSum> hypothesis) {
        BitSum sum = deviation.sum();
        BigFraction mean = sum.mean();
        BigFraction distance = mean.multiply(deviation.delta());
        long threshold = this == LOWER ? Fractions.floor(mean.subtract(distance)) : Fractions.ceil(mean.add(distance));
        LogProbability actual = this == LOWER ? sum.atMost(threshold) : sum.atLeast(threshold);
        // An impossible event tests no bound, and the hypothesis is the costly part.
        if (actual.equals(LogProbability.ZERO) || !hypothesis.test(sum)) {
            return Trial.PASSED;
        }
        LogProbability bound = decay((this == LARGE ? distance : distance.multiply(deviation.delta())).divide(divisor));
        // Shrinking ends where the bound barely fails, so the two can agree in every digit that is shown.
        String excess = actual.toString().equals(bound.toString()) ? " just exceeds " : " = " + actual + " > ";
        return Trial.PASSED
                .noting(Association.DEPENDENCE, sum.isDependent())
                .noting(CLOSE_CALL, bound.value() < 0.01 && actual.compareTo(bound.pow(2)) > 0)
                .failingIf(
                        actual.compareTo(bound) > 0,
                        () -> Violation.of(
                                "heavy-tail",
                                "P(X " + (this == LOWER ? "≤ " : "≥ ") + threshold + ")" + excess + bound + " for "
                                        + deviation));
    }

    /** BigFraction.doubleValue overflows if the numerator alone is beyond a double, as an occupancy's can be. */
    private static LogProbability decay(BigFraction exponent) {
        return LogProbability.ofLn(-new BigDecimal(exponent.getNumerator())
                .divide(new BigDecimal(exponent.getDenominator()), MathContext.DECIMAL128)
                .doubleValue());
    }
}
