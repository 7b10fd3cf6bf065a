package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that users may have kept. They are never regenerated: every later version must still open them. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src", "test", "stored");

    @TempDir
    Path folder;

    static List<Path> witnesses() throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("witnesses")
    void aStoredWitnessStillFailsInTheSameWay(Path witness) {
        assertThat(Cli.run(folder, "replay " + witness + " --format json")
                        .json()
                        .get("reproduced")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aStoredCampaignResumesWithoutPlayingItsBatchesAgain() throws IOException {
        Path journal = Files.createDirectories(folder.resolve("out/campaigns")).resolve("5523995f2e01.journal");
        Files.copy(STORED.resolve("1").resolve(journal.getFileName()), journal);
        String command = "run --schedule " + STORED.resolve("1/schedule.csv")
                + " --preset tiny --set tau=12,rounds=52 --runs 150 --format json";

        Cli resumed = Cli.run(folder, command + " --resume");

        assertThat(Files.readAllLines(journal))
                .filteredOn(line -> line.contains("\"batch\""))
                .hasSize(3);
        assertThat(resumed.err()).startsWith("Another build");
        assertThat(resumed.out()).isEqualTo(Cli.run(folder, command).out());
    }
}
