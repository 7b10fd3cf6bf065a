package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnClaimTest {
    private static final String TRUE = "../examples/claims/ManySponsors.java";
    private static final String FALSE = "../examples/claims/FewFreshNodes.java";
    private static final String SHORT = " --set n=256,c=2,rounds=36";

    @TempDir
    Path folder;

    /** A claim whose parts stand in line 4. */
    private void write(String id, String parts) throws IOException {
        Files.writeString(folder.resolve("Mine.java"), """
                import twosteps.model.lemmas.*;
                class Mine {
                    static final Lemma CLAIM = Lemma.named("%s", "Mine")
                        %s;
                }
                """.formatted(id, parts));
    }

    @Test
    void theTrueExampleIsSupported() {
        Cli check = Cli.run(folder, "check " + TRUE + SHORT + " --tolerance 0.3 --format json");

        assertThat(check.exitCode()).isZero();
        assertThat(check.json().at("/results/0/verdict").asText()).isEqualTo("supported");
    }

    @ParameterizedTest
    @CsvSource({"check", "hunt", "run --adversary oldest --claim"})
    void theFalseExampleGetsAWitnessThatThePrintedCommandReplaysAndAReport(String command) throws IOException {
        Cli found = Cli.run(folder, command + " " + FALSE + SHORT);
        assertThat(found.exitCode()).isEqualTo(1);
        assertThat(folder.resolve("out/report.html")).content().contains("few-fresh-nodes", "fresh nodes, where");

        assertThat(found.commands()).isNotEmpty().allSatisfy(printed -> {
            Cli again = Cli.run(folder, printed);
            assertThat(again.exitCode()).isEqualTo(1);
            assertThat(again.out()).contains("fresh nodes, where the claim is at most 16");
        });
    }

    @Test
    void aWitnessRunsNoCodeUnlessItsClaimIsNamed() throws IOException {
        write("mine", ".inEveryRound(round -> round.number() < 2)");
        String witness = Cli.run(folder, "run --claim DIR/Mine.java --format json" + SHORT)
                .json()
                .get("witness")
                .asText();

        assertThat(Path.of(witness)).content().doesNotContain("Mine.java");
        assertThat(Cli.run(folder, "replay " + witness).err()).contains("unknown claim 'mine'", "--claim");
        assertThat(Cli.run(folder, "replay " + witness + " --claim " + FALSE).err())
                .contains("it is of the claim mine, and not of few-fresh-nodes");

        write("mine", ".inEveryRound(round -> true)");
        assertThat(Cli.run(folder, "replay " + witness + " --claim DIR/Mine.java")
                        .exitCode())
                .isZero();
    }

    @Test
    void aClaimAboutOverlaysIsShrunkToAFewNodes() throws IOException {
        write("mine", ".inEveryOverlay((overlay, point) -> overlay.swarm(point).size() < 2)");
        Cli check = Cli.run(folder, "check DIR/Mine.java");

        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(Cli.run(folder, check.commands().get(0)).exitCode()).isEqualTo(1);
    }

    @Test
    void aPassIsInconclusiveIfItsSituationNeverArose() throws IOException {
        write("mine", ".inEveryRound(round -> true).sometimes(\"empty network\", round -> round.members().isEmpty())");
        Cli check = Cli.run(folder, "check DIR/Mine.java" + SHORT);

        assertThat(check.exitCode()).isEqualTo(3);
        assertThat(check.out()).contains("no empty network arose");
    }

    @Test
    void anEditedClaimDoesNotContinueTheOldCampaign() throws IOException {
        write("mine", ".inEveryRound(round -> true)");
        assertThat(Cli.run(folder, "run --claim DIR/Mine.java --runs 2" + SHORT).exitCode())
                .isZero();

        write("mine", ".inEveryRound(round -> false)");
        Cli resumed = Cli.run(folder, "run --claim DIR/Mine.java --runs 2 --resume" + SHORT);

        assertThat(resumed.exitCode()).isEqualTo(2);
        assertThat(resumed.err()).contains("cannot resume", "has claim 'mine ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mine    | .inEveryRound(round -> round.nodes() > 0)                  | Mine.java, line 4
            mine    | .inEveryRound(round -> 1 / (round.number() - 3) < 9)       | Mine.java, line 4
            mine    | .inEveryOverlay((overlay, point) -> "".charAt(1) > 0)      | Mine.java, line 4
            mine    | .inEveryRound(r -> true).exceptWithProbability(p -> 1 / (p.nodes() - 256)) | Mine.java, line 4
            mine    | .inEveryRound(r -> true).assuming(Hypothesis.of("h", p -> "".charAt(1) > 0)) | Mine.java, line 4
            Mine!   | .inEveryRound(round -> true)                               | lower-case letters
            routing | .inEveryRound(round -> true)                               | a built-in claim
            mine    | .withHighProbability()                                     | has nothing to check
            mine    | .inEveryRound(round -> true).given("rooting")              | rooting
            mine    | .inEveryRound(Limit.atMost("x", p -> 1), r -> 0.0 / 0)     | not a number
            """)
    @Tag("extended")
    void aFaultyClaimIsBadInput(String id, String parts, String message) throws IOException {
        write(id, parts);
        Cli check = Cli.run(folder, "check DIR/Mine.java" + SHORT);

        assertThat(check.exitCode()).isEqualTo(2);
        assertThat(check.err()).contains(message).doesNotContain("\tat ");
    }
}
