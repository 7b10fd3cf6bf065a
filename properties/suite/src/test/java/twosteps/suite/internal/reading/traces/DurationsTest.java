package twosteps.suite.internal.reading.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.BadInputException;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({"0, PT0S", "60s, PT1M", "1.5H, PT90M", "1h 30min, PT90M", "30 days, P30D", "250ms, PT0.25S"})
    void aDurationIsReadAsPeopleTypeIt(String text, Duration expected) {
        assertThat(Durations.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "60", "-1s", "1h30", "1,5h", "3 moons", "1ns", "99999999999999d"})
    void whatIsNoDurationIsRefused(String text) {
        assertThatThrownBy(() -> Durations.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Property(seed = "1", tries = 200)
    void aFormattedDurationIsReadBack(@ForAll @LongRange(max = 1L << 60) long micros) {
        Duration duration = Durations.ofMicros(micros);
        assertThat(Durations.parse(Durations.format(duration))).isEqualTo(duration);
    }
}
