package twosteps.suite.internal.hunting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.traces.Rounds;
import twosteps.suite.traces.Trace;
import twosteps.suite.traces.TraceChurn;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.witnesses.Witness;

class FailingStretchTest {
    @TempDir
    Path folder;

    /** Of 200 nodes, so many are replaced after 50 of 70 seconds. */
    private Trace trace(int replaced) throws IOException {
        return Trace.read(Files.write(
                folder.resolve("trace.csv"),
                Stream.concat(
                                Stream.of("node,start,end"),
                                IntStream.range(0, 200)
                                        .boxed()
                                        .flatMap(node -> node < replaced
                                                ? Stream.of("old" + node + ",0,50", "new" + node + ",50,70")
                                                : Stream.of("old" + node + ",0,70")))
                        .toList()));
    }

    @Test
    void aStretchIsFoundOnlyWhereTheTraceIsToBlame() throws IOException {
        Trace fatal = trace(192);
        Rounds rounds = fatal.whole().inRounds(Duration.ofSeconds(1));
        Witness witness = new Checker(new TraceChurn(fatal, rounds).applyTo(Settings.defaults(), "fatal"))
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 1)
                .witness()
                .orElseThrow();
        Trace harmless = trace(4);

        assertThat(FailingStretch.of(
                        Claims.OVERLAY_INTACT, fatal, rounds, witness, Settings.defaults(), new RunControl()))
                .contains(new FailingStretch(Duration.ofSeconds(49), Duration.ofSeconds(51), 2, 4));
        assertThat(FailingStretch.of(
                        Claims.OVERLAY_INTACT,
                        harmless,
                        harmless.whole().inRounds(Duration.ofSeconds(1)),
                        witness,
                        Settings.defaults(),
                        new RunControl()))
                .isEmpty();
        assertThat(new TraceChurn(fatal, rounds).nameOf(200)).contains("new0");

        RunControl interrupted = new RunControl();
        interrupted.requestStop();
        assertThat(FailingStretch.of(Claims.OVERLAY_INTACT, fatal, rounds, witness, Settings.defaults(), interrupted))
                .isEmpty();
        assertThat(interrupted.wasCutShort()).isTrue();
    }
}
