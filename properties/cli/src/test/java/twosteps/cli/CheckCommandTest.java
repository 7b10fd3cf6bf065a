package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void theTableShowsBothReadingsAndAKnownErratumIsNoFailure() {
        Cli check = Cli.run(folder, "check LEMMA-6 good-nodes");

        assertThat(check.exitCode()).isZero();
        assertThat(check.err()).isEmpty();
        assertThat(check.out())
                .startsWith("No claim fails, apart from known errata.")
                .contains("""
                swarm-size  Lemma 6  printed   refuted  constant: fails with probability 0.501; the claim allows 2e-6 [paper]
                                     repaired  proved   fails with probability 1.8e-965; the claim allows 2e-6 [paper]
                """, """
                good-nodes  Lemma 13  printed  proved   fails with probability 2.97e-48; the claim allows 1e-6 [paper]
                """);
    }

    @Test
    void everyRefutedRowNamesAWitnessThatFailsAgain() throws IOException {
        Cli check = Cli.run(folder, "check swarm-size lemma-4 fresh-share --reading printed --format json");

        assertThat(check.out()).isEqualTo(Files.readString(folder.resolve("out/results.json")));
        assertThat(check.json().get("results").findValuesAsText("witness"))
                .hasSize(4)
                .allSatisfy(witness -> {
                    Cli replay = Cli.run(folder, "replay " + witness);
                    assertThat(replay.exitCode()).isEqualTo(1);
                    assertThat(replay.out()).contains("It fails again");
                });
    }

    @Test
    void aRefutedBestReadingFailsNamesItsUnmetHypothesisAndEndsWithItsCommand() {
        Cli check = Cli.run(folder, "check good-nodes --set c=2");

        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(check.out()).contains("refuted*", "good-nodes: c >= 510k");
        assertThat(check.out().lines().reduce((first, second) -> second).orElseThrow())
                .startsWith("  twosteps replay ");
    }

    @Test
    void theLargeEnginesFewRunsRefuteButDoNotSupport() {
        String check =
                "check overlay-intact everyone-can-send positions-hidden --engine large --adversary cluster --no-shrink --set c=1.5,rounds=70";
        Cli passing = Cli.run(folder, check);

        assertThat(passing.exitCode()).isEqualTo(3);
        assertThat(passing.out())
                .contains("0 of 3 runs fail, so the failure rate is in [0, 0.829]", "3 inconclusive; 0 failures")
                .doesNotContain("arose");
        assertThat(Cli.run(folder, check + ",late=1").out()).contains("3 of 3 runs fail");
    }

    @Test
    void aClaimWhoseSituationNeverAroseIsInconclusive() {
        Cli check = Cli.run(folder, "check overlay-intact --adversary none --set rounds=34");

        assertThat(check.exitCode()).isEqualTo(3);
        assertThat(check.out()).contains("no departure and no join arose");
        assertThat(Cli.run(folder, check.commands().get(0)).out()).isEqualTo(check.out());
    }

    @Test
    @Tag("extended")
    void anAdversaryIsTriedAgainstTheClaimsThatDependOnChurn() {
        Cli check = Cli.run(folder, "check --adversary cluster --set late=1 --format json");

        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(failed(check)).containsExactly("routing", "overlay-intact", "positions-hidden");
        assertThat(check.json().get("results").findValuesAsText("claim"))
                .contains("fresh-connected")
                .doesNotContain("swarm-size");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        check handover-built --set c=0.1                          | 3
        check routing --reading repaired --set kappa=2            | 3
        check connect-max connect-mean --set content-late=1       | 3
        check fresh-connected --set delta=40000                   | 3
        check positions-hidden --set late=1,rounds=36             | 1
        check main-theorem --reading repaired --set delta=95      | 0
        check overlay-step --variant printed-join-timing          | 2
        """)
    void underOtherSettingsNoCheckVouchesForWhatItDoesNotTest(String command, int exitCode) {
        assertThat(Cli.run(folder, command).exitCode()).isEqualTo(exitCode);
    }

    @Test
    @Tag("extended")
    void aVariantAloneSelectsTheClaimsThatCanSeeIt() {
        assertThat(failed(Cli.run(folder, "check --variant printed-modulus --format json")))
                .containsExactly("sampling");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check sampling connect-uniform",
                "run --preset tiny --set c=0.5,rounds=30 --runs 40",
                "hunt --preset tiny --set c=0.3,tau=24,rounds=26"
            })
    @Tag("extended")
    void theSameSeedGivesTheSameBytesOnOneThreadAndOnTwo(String command) {
        assertThat(Cli.run(folder, command + " --format json --threads 1"))
                .isEqualTo(Cli.run(folder, command + " --format json --threads 2"));
    }

    @Test
    void coloursAndTheProgressBarAppearOnlyOnATerminal() {
        String[] words = {"check", "connect-uniform", "--out", folder.toString()};

        assertThat(Cli.run(true, words).out()).contains("\u001b[31mrefuted");
        assertThat(Cli.run(true, words).err()).contains("\r");
        assertThat(Cli.run(false, words).toString()).doesNotContain("\u001b", "\r");
    }

    private static List<String> failed(Cli check) {
        return check.json()
                .get("results")
                .valueStream()
                .filter(row -> row.get("failed").asBoolean())
                .map(row -> row.get("claim").asText())
                .toList();
    }
}
