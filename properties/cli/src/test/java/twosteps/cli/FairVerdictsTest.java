package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.suite.internal.Json;

/** No verdict claims more than was shown, for the paper or against it. */
class FairVerdictsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check introducers --reading printed --set n=2048,c=1.83                    | 0 | refuted*
            check sampling --reading repaired --set c=12,r=1                           | 3 | inconclusive*
            bound good-connections --reading printed                                   | 0 | That meets the claim
            bound main-theorem --reading printed                                       | 0 | That meets the claim
            bound fresh-connected --set phi=4,tau=840000                               | 0 | That meets the claim
            check lateness-tight --set n=1e7                                           | 0 | proved
            check routing-dilation --adversary oldest                                  | 0 | supported
            run --claim positions-hidden --set late=0                                  | 1 | give away the positions
            run --claim positions-hidden --set late=1                                  | 1 | the edges of round
            run --claim positions-hidden --set content-late=33,rounds=34               | 1 | the contents of round 0
            run --claim positions-hidden --set content-late=34,rounds=34               | 0 | Failures       0
            run --claim positions-hidden --set bootstrap=30                            | 1 | the initial overlay
            run --claim connections-hidden --set late=1,rounds=40                      | 1 | the edges of round
            run --claim connections-hidden --set content-late=33,rounds=38             | 1 | the contents of round
            run --claim fresh-connected --preset tiny --set c=0.2,r=1 --runs 200       | 3 | broke in every run
            run --claim fresh-connected --preset tiny --set c=0.4,rounds=28,tau=400,r=8 --runs 20 | 0 | that lasted until the claim was tried
            run --set rounds=5                                                         | 3 | churn begins only in round 32
            run --claim main-theorem --set c=8,rounds=5                                | 3 | churn begins only in round 32
            run --set alpha=0,kappa=1,rounds=36                                        | 3 | no node left or joined
            run --claim maturity-age --set rounds=40                                   | 3 | no matured node arose
            run --adversary none --set rounds=5                                        | 0 | Failures       0
            run --claim fresh-connected --adversary none --set rounds=36               | 0 | Failures       0
            sweep --vary rounds=5,36 --runs 2                                          | 3 | INCONCLUSIVE at rounds=5
            hunt --set rounds=5 --candidates 3                                         | 3 | churn begins only in round 32
            run --claim lateness-tight                                                 | 2 | ''
            """)
    @Tag("extended")
    void aCommandSaysNoMoreThanItKnows(String command, int exitCode, String words) {
        Cli cli = Cli.run(folder, command);

        assertThat(cli.out()).contains(words);
        assertThat(cli.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void runsThatAllBrokeFirstGiveNoRateAndASkippedTest() throws IOException {
        JsonNode json = Cli.run(
                        folder, "run --claim fresh-connected --preset tiny --set c=0.2,r=1 --runs 20 --format json")
                .json();

        assertThat(json.get("upper").asDouble()).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("out/junit.xml"))).contains("<skipped");
    }

    @Test
    void theOutputLeadsWithTheTheoremAndThePageNeedsNoScriptForIt() throws IOException {
        Cli check = Cli.run(folder, "check main-theorem swarm-size lemma-17 --set n=1e7");
        String page = Files.readString(folder.resolve("out/report.html")).replaceAll("(?s)<script.*?</script>", "");

        assertThat(check.out()).startsWith("Theorem 19 stands");
        assertThat(List.of(check.out(), page))
                .allSatisfy(text -> assertThat(text)
                        .containsSubsequence(
                                "Theorem 19 stands",
                                "positions-hidden",
                                "all-edges-used",
                                "Substantive",
                                "routing-congestion",
                                "A constant must change: swarm-size",
                                "Section 1",
                                "Section 3",
                                "[paper, n=10000000]",
                                "Section 4",
                                "given "));
        assertThat(page).contains("<svg id=\"premises\"", ">fresh-connected</text>");
        JsonNode rows = Json.parse(Files.readString(folder.resolve("out/results.json")))
                .node()
                .get("results");
        assertThat(rows.findValuesAsText("severity")).containsExactly("constant", "substantive");
        assertThat(rows.findValues("given")).extracting(JsonNode::isEmpty).containsExactly(false, true, false);
    }
}
