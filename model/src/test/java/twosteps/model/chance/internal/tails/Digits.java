package twosteps.model.chance.internal.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Compares logarithms digit by digit. */
final class Digits {
    private Digits() {}

    static void assertAgree(int digits, LogProbability actual, double expectedLn) {
        if (Double.isInfinite(expectedLn)) {
            assertThat(actual).isEqualTo(LogProbability.ZERO);
        } else {
            double tolerance = Math.max(Double.MIN_NORMAL, Math.abs(expectedLn) * Math.pow(10, -digits));
            assertThat(actual.ln()).isCloseTo(expectedLn, within(tolerance));
        }
    }
}
