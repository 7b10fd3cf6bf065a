package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculationCommandsTest {
    @TempDir
    Path folder;

    @Test
    void boundGivesTheFigureBesideThePapers() {
        JsonNode bound = Cli.run(folder, "bound theorem-19 --format json").json();

        assertThat(bound.get("claim").asText()).isEqualTo("main-theorem");
        assertThat(bound.get("exact").asBoolean()).isFalse();
        assertThat(bound.get("log10Failure").asDouble())
                .isLessThan(bound.get("log10Claimed").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bound good-nodes                      | 0 | That meets the claim.
            bound swarm-size --reading printed    | 0 | That refutes the statement
            bound good-nodes --set c=2            | 1 | outside the paper's hypotheses (c >= 510k)
            bound main-theorem --preset lab       | 3 | That does not reach the claim.
            bound introducers --reading printed  | 0 | It fails unless:
            tune good-nodes --solve c             | 0 | c=56 is enough, where the paper asks for 510.
            tune swarm-size --solve c --reading printed | 3 | misses the claim even at the paper's c=12
            claims                                | 0 | false: substantive
            claims lemma-6                        | 0 | Fault (constant): A swarm reaches
            """)
    void aCalculationSaysWhatItShows(String command, int exitCode, String words) {
        Cli result = Cli.run(folder, command);

        assertThat(result.out()).contains(words);
        assertThat(result.exitCode()).isEqualTo(exitCode);
    }
}
