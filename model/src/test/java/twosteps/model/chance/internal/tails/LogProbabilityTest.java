package twosteps.model.chance.internal.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static twosteps.model.chance.internal.tails.LogProbability.ONE;
import static twosteps.model.chance.internal.tails.LogProbability.ZERO;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogProbabilityTest {
    @Property
    void arithmeticAgreesWithPlainNumbers(
            @ForAll @DoubleRange(min = 0, max = 1) double p,
            @ForAll @DoubleRange(min = 0, max = 1) double q,
            @ForAll @DoubleRange(min = 0, max = 5) double count) {
        LogProbability first = LogProbability.of(p);
        LogProbability second = LogProbability.of(q);
        assertThat(first.plus(second).value()).isCloseTo(Math.min(1, p + q), within(1e-14));
        assertThat(first.times(second).value()).isCloseTo(p * q, within(1e-14));
        assertThat(first.times(count).value()).isCloseTo(Math.min(1, p * count), within(1e-14));
        assertThat(first.pow(count).value()).isCloseTo(Math.pow(p, count), within(1e-14));
        assertThat(first.complement().value()).isCloseTo(1 - p, within(1e-14));
        assertThat(first.compareTo(second)).isEqualTo(Double.compare(p, q));
    }

    @Test
    void unionBoundsWorkFarBelowTheRangeOfADouble() {
        LogProbability tiny = LogProbability.of(0.1).pow(10_000);
        assertThat(tiny.plus(tiny).times(5e8).log10()).isCloseTo(-9991, within(1e-9));
        assertThat(tiny.plus(ZERO)).isEqualTo(tiny);
    }

    @Test
    void theComplementIsAccurateAtBothEnds() {
        assertThat(LogProbability.of(1e-200).complement().ln()).isCloseTo(-1e-200, within(1e-212));
        assertThat(LogProbability.ofLn(-1e-200).complement().log10()).isCloseTo(-200, within(1e-12));
        assertThat(ZERO.complement()).isEqualTo(ONE);
        assertThat(ONE.complement()).isEqualTo(ZERO);
    }

    @ParameterizedTest
    @CsvSource({
        "-Infinity, 0",
        "0, 1",
        "-0.3003173, 0.501",
        "-1, 0.1",
        "-3.00001, 0.001",
        "-3.5, 3.16e-4",
        "-17.118, 7.62e-18",
        "-20.00001, 1e-20",
        "-964.73839, 1.8e-965",
        "-10000, 1e-10000",
        "-1e-9, 1 - 2.3e-9"
    })
    void printsAsAPersonWouldWriteIt(double log10, String text) {
        assertThat(LogProbability.ofLn(log10 * Math.log(10))).hasToString(text);
    }

    @Test
    void refusesWhatIsNoProbability() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LogProbability.of(1.5))
                .withMessageContaining("1.5");
        assertThatIllegalArgumentException().isThrownBy(() -> LogProbability.ofLn(0.1));
        assertThatIllegalArgumentException().isThrownBy(() -> LogProbability.ofLn(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> ONE.times(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> ONE.pow(Double.POSITIVE_INFINITY));
    }
}
