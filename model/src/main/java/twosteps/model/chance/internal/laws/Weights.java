package twosteps.model.chance.internal.laws;

import java.util.Collection;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/** Exact fractions as weights and as text. */
public final class Weights {
    private Weights() {}

    /** Such as 1/65 or -2. */
    public static String text(BigFraction fraction) {
        return fraction.toString().replace(" ", "");
    }

    static BigFraction sum(Stream<BigFraction> terms) {
        return terms.reduce(BigFraction.ZERO, BigFraction::add);
    }

    static void requireDistribution(Collection<BigFraction> weights) {
        weights.forEach(Weights::requireWeight);
        BigFraction total = sum(weights.stream());
        if (!total.equals(BigFraction.ONE)) {
            throw new IllegalArgumentException("the weights must add up to 1, but add up to " + text(total));
        }
    }

    private static void requireWeight(BigFraction weight) {
        if (weight.getNumerator().signum() < 0) {
            throw new IllegalArgumentException("a weight must not be negative, but got " + text(weight));
        }
    }
}
