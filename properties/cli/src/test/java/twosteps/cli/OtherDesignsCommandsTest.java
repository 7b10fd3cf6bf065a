package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherDesignsCommandsTest {
    private static final String OVERLAYS = "../examples/overlays/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--protocol one-step", "--overlay chord"})
    @Tag("extended")
    void everyClaimThatAppliesIsSettledAndTheOthersAreNamed(String design) {
        Cli check = Cli.run(folder, "check --format json " + design);

        assertThat(check.exitCode()).isZero();
        assertThat(check.json().path("leftOut").findValuesAsText("claim")).contains("lateness-tight");
        assertThat(check.json().path("results"))
                .filteredOn(row -> row.path("claim").asText().equals("main-theorem"))
                .singleElement()
                .satisfies(row -> assertThat(row.path("verdict").asText()).isEqualTo("proved"));
    }

    @Test
    void theGraphOfBaseFourHasItsGeometryProved() {
        Cli check = Cli.run(
                folder,
                "check swarm-property joins-reach-all routing-dilation --protocol one-step --overlay " + OVERLAYS
                        + "BaseFour.java");

        assertThat(check.out()).contains("2 proved, 1 supported, 0 refuted, 0 inconclusive");
    }

    @Test
    void eachMistakeOfTheFaultyOverlayHasAWitnessThatNeedsTheFileAgain() {
        String faulty = OVERLAYS + "Faulty.java";
        Cli check = Cli.run(folder, "check swarm-property routing-dilation overlay-intact --overlay " + faulty);

        assertThat(check.out()).contains("2 refuted, 1 inconclusive", "not played, since in the overlay faulty");
        assertThat(check.commands().stream().filter(command -> command.startsWith("replay")))
                .hasSize(2)
                .allSatisfy(replay -> {
                    assertThat(Cli.run(folder, replay).out()).contains("It fails again");
                    assertThat(Cli.run(folder, replay.replace(" --overlay " + faulty, ""))
                                    .err())
                            .contains("--overlay MyOverlay.java");
                    assertThat(Cli.run(folder, replay.replace("Faulty", "BaseFour"))
                                    .err())
                            .contains("and not of de-bruijn-4");
                });
        assertThat(Cli.run(folder, "run --overlay " + faulty).exitCode()).isEqualTo(2);
        assertThat(Cli.run(folder, "bound main-theorem --overlay " + faulty).exitCode())
                .isEqualTo(2);
    }

    @Test
    void anOverlayThatThrowsIsBadInput() throws IOException {
        Files.writeString(
                folder.resolve("Own.java"),
                Files.readString(Path.of(OVERLAYS + "BaseFour.java"))
                        .replace("digit(target, lambda + 1 - hop)", "1 / (hop - 2) * 0"));

        assertThat(Cli.run(folder, "run --overlay DIR/Own.java").err())
                .contains("Own.java, line", "ArithmeticException in its route");
    }

    @Test
    void aWitnessAndAJournalKnowTheirDesign() throws IOException {
        String run = "run --adversary cluster --set late=0 --format json --protocol one-step";
        String witness = Cli.run(folder, run).json().path("witness").asText();

        assertThat(Files.readString(Path.of(witness))).contains("\"formatVersion\": 2", "\"protocol\": \"one-step\"");
        assertThat(Cli.run(folder, run + " --resume").exitCode()).isEqualTo(1);
        assertThat(Cli.run(folder, run + " --overlay chord --resume").err())
                .contains("overlay 'de-bruijn' where this command has 'chord'");
        assertThat(Cli.run(folder, "replay " + witness).out()).contains("one-step on de-bruijn", "It fails again");
    }

    @Test
    void compareGivesTheLeastLatenessOfEachProtocol() {
        JsonNode rows = Cli.run(folder, "compare --adversary cluster --runs 3 --format json")
                .json()
                .path("protocols");

        assertThat(rows)
                .extracting(
                        row -> row.path("name").asText() + " " + row.path("leastLateness") + " " + row.path("dilation"))
                .containsExactly(
                        "never moves null 30",
                        "two-step on de-bruijn 2 30",
                        "two-step on chord 2 30",
                        "one-step on de-bruijn 1 14");
    }
}
