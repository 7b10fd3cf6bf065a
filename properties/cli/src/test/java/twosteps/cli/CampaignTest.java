package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.suite.internal.Json;

/** The time limit only ends a hang. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
@Tag("extended")
class CampaignTest {
    private static final String RUN = "run --set n=256,tau=50,rounds=50 --runs 640 --format json";

    @TempDir
    Path folder;

    private Path journal() throws IOException {
        try (Stream<Path> files =
                Files.find(folder, 3, (file, attributes) -> file.toString().endsWith(".journal"))) {
            return files.findFirst().orElse(folder.resolve("none"));
        }
    }

    private long batches() throws IOException {
        return Files.exists(journal())
                ? Files.readAllLines(journal()).stream()
                        .filter(line -> line.contains("\"batch\""))
                        .count()
                : 0;
    }

    /** Starts a process, and returns once it has kept two batches. */
    private Process underWay(String command) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(command.split(" ")));
        words.addAll(List.of("--threads", "1", "--out", folder.resolve("out").toString()));
        Process process = new ProcessBuilder(words)
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile())
                .start();
        while (process.isAlive() && batches() < 2) {
            Thread.sleep(20);
        }
        return process;
    }

    @Test
    void aKilledCampaignResumesToTheSameResultAndPlaysNoBatchTwice() throws IOException, InterruptedException {
        Process process = underWay(RUN);

        process.destroyForcibly().waitFor();
        long kept = batches();

        Cli resumed = Cli.run(folder, RUN + " --resume");

        assertThat(kept).isBetween(2L, 9L);
        assertThat(batches()).isEqualTo(10);
        assertThat(resumed.json().get("failures").asInt()).isPositive();
        assertThat(resumed).isEqualTo(Cli.run(folder, RUN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --runs 1000000",
                "sweep --vary c=1,2 --runs 1000000",
                "check overlay-intact swarm-property --tolerance 1e-6"
            })
    void aRunningCampaignLocksItsFolderAndASignalGivesAPartialResult(String command)
            throws IOException, InterruptedException {
        Process process = underWay(command + " --set n=256,rounds=40");
        Cli second = Cli.run(folder, "run");
        process.destroy();

        assertThat(process.waitFor()).isEqualTo(143);

        assertThat(second.err()).contains("another campaign is running");
        assertThat(Files.readString(folder.resolve("stdout")))
                .contains("PARTIAL RESULT", "--resume")
                .doesNotContain("supported ");
        assertThat(Json.parse(Files.readString(folder.resolve("out/results.json")))
                        .node()
                        .get("partial")
                        .asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --set rounds=40 --runs 200",
                "sweep --vary c=1,2 --set rounds=40 --runs 70",
                "check connect-mean"
            })
    void aJournalThatAFullDiskCutOffResumesToTheSameResult(String command) throws IOException {
        Cli whole = Cli.run(folder, command + " --format json");
        byte[] written = Files.readAllBytes(journal());
        Files.write(journal(), Arrays.copyOf(written, written.length * 2 / 3));

        assertThat(Cli.run(folder, command + " --format json --resume")).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run                                  | run --preset lab --adversary random --reading printed
            sweep --runs 1 --vary c=1.5,2        | sweep --runs 1 --vary c=3/2,2.0
            check swarm-property --tolerance 0.5 | check swarm-property --tolerance 5e-1
            """)
    void anotherSpellingOfTheSameCampaignResumes(String first, String second) {
        Cli begun = Cli.run(folder, first + " --format json");

        Cli resumed = Cli.run(folder, second + " --format json --resume");

        // Naming an adversary adds one field.
        assertThat(new Cli(
                        resumed.exitCode(),
                        resumed.out().replaceFirst(",\\s*\"medianUnderRandom\": [\\d.]+", ""),
                        resumed.err()))
                .isEqualTo(begun);
    }

    @Test
    void resumingWithOtherParametersOrAnEditedFileIsRefused() throws IOException {
        Files.writeString(folder.resolve("moves.csv"), "40,join,2000,1\n");
        assertThat(Cli.run(folder, "run --resume").err()).contains("no campaign to resume");
        Cli.run(folder, "run --schedule DIR/moves.csv");

        assertThat(Cli.run(folder, "run --schedule DIR/moves.csv --set c=2 --resume")
                        .err())
                .contains("has set '' where this command has 'c=2'");
        Files.writeString(folder.resolve("moves.csv"), "40,join,2000,2\n");
        assertThat(Cli.run(folder, "run --schedule DIR/moves.csv --resume").err())
                .contains("cannot resume", "adversary 'moves.csv");
    }

    @Test
    void anotherCommandLeavesAnUnfinishedCampaignAndEarlierWitnessesAlone() throws IOException {
        String failing = "run --adversary cluster --set late=1 --format json";
        String witness = Cli.run(folder, failing).json().get("witness").asText();
        Files.writeString(journal(), Files.readString(journal()).replace("finished", ""));

        String other =
                Cli.run(folder, failing + " --seed 1").json().get("witness").asText();

        assertThat(Path.of(witness)).isNotEqualTo(Path.of(other)).exists();
        assertThat(Cli.run(folder, failing + " --resume").exitCode()).isEqualTo(1);
    }
}
