package twosteps.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.suite.settings.Settings;

class ForecastTest {
    private final StringWriter err = new StringWriter();
    private final Terminal pipe =
            new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false, false, List.of());

    @Test
    void theSizeOfAllPointsTogetherTellsAtOnce() {
        Settings point = Settings.defaults().set("n=1000,rounds=1e4");
        Forecast.announce(List.of(point), 1800, pipe);
        assertThat(err.toString()).isEmpty();
        Forecast.announce(Collections.nCopies(5, point), 1800, pipe);
        assertThat(err.toString()).contains("9e7 rounds need roughly 5 hours of processor time");
    }

    @ParameterizedTest
    @CsvSource({"600, ''", "14406, 'At its present speed, this job (runs) takes about 4 hours more.'"})
    void theSpeedAfterTheWarmUpTellsOnce(long steps, String told) {
        AtomicLong seconds = new AtomicLong();
        Forecast forecast = new Forecast(pipe, () -> seconds.get() * 1_000_000_000);
        forecast.start("runs", steps);
        seconds.set(100);
        for (int step = 0; step < 30; step++) {
            forecast.advance(1);
            seconds.incrementAndGet();
        }
        assertThat(err.toString().strip()).isEqualTo(told);
    }
}
