package twosteps.suite.claims.internal.probability;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Fractions;
import twosteps.suite.internal.Field;

/** The three events of Lemma 4. */
enum Tail {
    /** X ≥ (1 + δ)·E[X] for 0 &lt; δ &lt; 1. */
    UPPER,
    /** X ≤ (1 − δ)·E[X] for 0 &lt; δ &lt; 1. */
    LOWER,
    /** X ≥ (1 + δ)·E[X] for δ ≥ 1. */
    LARGE;

    /** Far beyond what is generated, and small enough that every threshold fits a long. */
    private static final BigFraction LARGEST_DELTA = new BigFraction(1000);

    /** An event such as X ≥ 190, and its probability. */
    record Event(String text, LogProbability probability) {}

    Event event(BitSum sum, BigFraction mean, BigFraction delta) {
        if (this == LOWER) {
            long most = Fractions.floor(mean.multiply(BigFraction.ONE.subtract(delta)));
            return new Event("X ≤ " + most, sum.atMost(most));
        }
        long least = Fractions.ceil(mean.multiply(BigFraction.ONE.add(delta)));
        return new Event("X ≥ " + least, sum.atLeast(least));
    }

    /** exp(−δ²·E[X] / divisor), with δ in place of δ² for large deviations. */
    LogProbability bound(BigFraction mean, BigFraction delta, BigFraction divisor) {
        BigFraction exponent =
                mean.multiply(this == LARGE ? delta : delta.pow(2)).divide(divisor);
        // BigFraction.doubleValue overflows if the numerator alone is beyond a double, as an occupancy's can be.
        BigDecimal quotient = new BigDecimal(exponent.getNumerator())
                .divide(new BigDecimal(exponent.getDenominator()), MathContext.DECIMAL128);
        return LogProbability.ofLn(-quotient.doubleValue());
    }

    /** Half of them lie near 1, where the exponents are tightest. */
    Arbitrary<BigFraction> deltas() {
        Arbitrary<Integer> hundredths = this == LARGE
                ? Arbitraries.oneOf(SmallLaws.uniform(100, 800), SmallLaws.uniform(100, 110))
                : Arbitraries.oneOf(SmallLaws.uniform(1, 99), SmallLaws.uniform(90, 99));
        return hundredths.map(BitSums::percent);
    }

    BigFraction readDelta(Field json) {
        BigFraction delta = json.asFraction();
        boolean belowOne = delta.compareTo(BigFraction.ONE) < 0;
        if (this == LARGE && (belowOne || delta.compareTo(LARGEST_DELTA) > 0)) {
            throw json.damaged("from 1 to " + LARGEST_DELTA);
        }
        if (this != LARGE && (!belowOne || delta.compareTo(BigFraction.ZERO) <= 0)) {
            throw json.damaged("above 0 and below 1");
        }
        return delta;
    }
}
