package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Example;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** The same definitions that the command line runs, here from inside jqwik. */
class CatalogueTest {
    @Example
    void everyErratumIsRefutedWithAWitnessThatReplaysAndEveryBestReadingHolds() throws IOException {
        List<Result> results = new Checker(Settings.defaults()).check(Claims.all());
        Path folder = Files.createTempDirectory(Path.of("target"), "witnesses");

        assertThat(results).allSatisfy(result -> {
            if (result.reading() == result.claim().bestReading()) {
                assertThat(result.verdict()).as(result.toString()).isIn(Verdict.PROVED, Verdict.SUPPORTED);
            } else {
                assertThat(result.verdict()).as(result.toString()).isEqualTo(Verdict.REFUTED);
                assertThat(result.unmetHypotheses()).as(result.toString()).isEmpty();
                Witness witness = result.witness().orElseThrow();
                assertThat(Witness.read(witness.saveIn(folder))).isEqualTo(witness);
                assertThat(Replay.of(witness).reproduces())
                        .as(result.toString())
                        .isTrue();
            }
        });
    }
}
