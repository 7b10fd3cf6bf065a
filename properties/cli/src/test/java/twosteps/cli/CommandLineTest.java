package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twosteps.suite.Claims;
import twosteps.suite.witnesses.Witness;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void numbersMayHaveExponentsAndPercentSigns() {
        JsonNode run = Cli.run(folder, "run --runs 0.2e1 --set alpha=2.5%,n=128,rounds=5 --format json")
                .json();
        assertThat(run.get("runs").asInt()).isEqualTo(2);
        assertThat(run.at("/parameters/alpha").asDouble()).isEqualTo(0.025);
    }

    @Test
    void aClaimsNumberNeedsNoHyphen() {
        assertThat(Claims.matching("Lemma6")).isEqualTo(Claims.matching("lemma-6"));
    }

    @Test
    void aLargeSeedSurvivesAToolThatRoundsNumbers() throws IOException {
        String seed = "9007199254740995";
        JsonNode run = Cli.run(folder, "run --preset tiny --set tau=1 --format json --seed " + seed)
                .json();
        assertThat(List.of(run.path("seedText"), run.at("/failedSeedsText/0")))
                .extracting(JsonNode::textValue)
                .containsOnly(seed);

        Path witness = Path.of(run.get("witness").asText());
        String rounded = Files.readString(witness).replace(": " + seed, ": 9007199254740996");
        assertThat(Witness.read(Files.writeString(witness, rounded)).seed()).hasToString(seed);
        Files.writeString(witness, rounded.replace("9007199254740996", "7"));
        assertThatThrownBy(() -> Witness.read(witness)).hasMessageContaining("'seed' and 'seedText' differ");
    }

    @Test
    void aScheduleWithoutMovesGetsAWarning() throws IOException {
        Files.writeString(folder.resolve("idle.csv"), "round;action;node\n# to do\n");
        assertThat(Cli.run(folder, "run --schedule DIR/idle.csv --preset tiny --set rounds=5")
                        .err())
                .contains("has no moves");
    }

    @Test
    void aStretchWithoutChurnGetsAWarning() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "node,start,end\nelm,0,9\nfir,0,9\nash,0,5\nyew,5,9\n");
        assertThat(Cli.run(folder, "run --trace DIR/t.csv --round 1s --to 4s").err())
                .contains("no node joins or leaves");
        assertThat(Cli.run(folder, "run --trace DIR/t.csv --round 1s").err()).doesNotContain("no node joins or leaves");
    }

    @Test
    void readingATraceSaysWhichColumnItTookForWhat() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "relay,component_id,from,to,flags\nelm,2,0,60,x\nelm,3,0,90,x\n");
        Cli trace = Cli.run(folder, "trace DIR/t.csv --component 2 --format json");
        assertThat(trace.json().get("seconds").asInt()).isEqualTo(60);
        assertThat(trace.err()).contains("'relay' as the node, 'from' as the start", "ignored 'flags'", "as seconds");
    }
}
