package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void aFailedSeedRepeatsItsRunAlone() {
        Cli run = Cli.run(folder, "run --preset tiny --set c=0.4,rounds=40 --runs 30");
        List<String> failures =
                run.out().lines().filter(line -> line.startsWith("FAILED")).toList();

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(failures).hasSize(3);
        assertThat(Cli.run(folder, run.commands().get(2)).out()).contains("1 run against", failures.get(2));
    }

    @Test
    void theReferenceEngineLosesAJoinWithOneCopyAHop() {
        JsonNode run = Cli.run(folder, "run --engine reference --preset tiny --set r=1,tau=4 --format json")
                .json();

        assertThat(run.at("/kinds/lost-join").asInt()).isEqualTo(1);
        assertThat(run.at("/failedSeeds/0")).isEqualTo(run.get("seed"));
        assertThat(run.get("lower").asDouble()).isCloseTo(0.005, within(1e-9));
        assertThat(run.get("upper").asDouble()).isEqualTo(1);
    }

    @Test
    void swarmsDeliverWhatASingleCopyDoesNot() {
        String command = "run --claim routing-delivery --preset tiny --runs 40 --format json";

        assertThat(Cli.run(folder, command).json().get("failures").asInt()).isZero();
        assertThat(Cli.run(folder, command + " --variant one-copy")
                        .json()
                        .get("failures")
                        .asInt())
                .isGreaterThan(20);
    }

    @Test
    void aScheduleRunsUntilItsLastMoveHasHadItsEffect() throws IOException {
        Files.writeString(folder.resolve("late.csv"), "round,action,node,via\n200,join,5000,3\n200,leave,7,\n");

        JsonNode run =
                Cli.run(folder, "run --schedule DIR/late.csv --format json").json();

        assertThat(run.get("perRun")).hasToString("{\"departures\":1,\"joins\":1,\"matured\":1}");
        assertThat(Cli.run(folder, "run --schedule DIR/late.csv --set rounds=40")
                        .err())
                .contains("has moves up to round 200");
    }

    @Test
    void aDrawnSeedIsPrintedAndRepeatsTheResult() {
        Cli drawn = Cli.run(folder, "run --seed random --set rounds=40 --format json");

        assertThat(Cli.run(folder, "run --seed " + drawn.json().get("seed") + " --set rounds=40 --format json")
                        .out())
                .isEqualTo(drawn.out());
    }

    @Test
    void aWitnessThatNoLongerFailsSaysSo() throws IOException {
        Path witness = Path.of(Cli.run(folder, "run --adversary cluster --set late=1 --no-shrink --format json")
                .json()
                .get("witness")
                .asText());
        Files.writeString(witness, Files.readString(witness).replace("\"seed\": 2019", "\"seed\": 1"));

        Cli replay = Cli.run(folder, "replay " + witness);

        assertThat(replay.exitCode()).isZero();
        assertThat(replay.out())
                .contains("round 33: 64 departures, 64 joins", "It no longer fails. Recorded was: round 33");
    }

    @Test
    @Tag("extended")
    void aHuntReportsItsFindAtOnceAndConfirmsItOnOtherSeeds() {
        Cli hunt = Cli.run(folder, "hunt --set late=0,rounds=38 --format json");

        assertThat(hunt.exitCode()).isEqualTo(1);
        assertThat(hunt.err()).startsWith("Found a candidate");
        assertThat(hunt.json().get("moves").asInt()).isEqualTo(1);
        assertThat(hunt.json().at("/confirmation/lower").asDouble()).isGreaterThan(0.1);
        assertThat(Cli.run(folder, "hunt --candidates 3").out()).contains("3 candidates", "Nothing found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"main-theorem", "overlay-step", "handover-built"})
    void aBreakBeforeTheLastRoundFailsAClaimAboutTheOverlay(String claim) {
        assertThat(Cli.run(folder, "run --adversary cluster --set late=1 --claim " + claim)
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void runsThatABreakCutShortAreCountedBesideAnotherClaim() {
        String command = "run --claim fresh-share --runs 3 --adversary cluster";

        assertThat(Cli.run(folder, command + " --set late=1").out()).containsPattern("Ended early +3 runs");
        assertThat(Cli.run(folder, command).out()).doesNotContain("Ended early");
    }

    @Test
    void runsOnIdealOverlaysNameNoEngineAndTakeNoVariant() {
        assertThat(Cli.run(folder, "run --claim good-nodes").out()).contains("on ideal overlays");
        assertThat(Cli.run(folder, "run --claim good-nodes --variant printed-create")
                        .exitCode())
                .isEqualTo(2);
    }

    @Test
    void aCampaignResumesWithALongerTimeLimit() {
        String command = "run --adversary ../examples/adversaries/Crowding.java --set rounds=36";
        Cli first = Cli.run(folder, command);

        assertThat(Cli.run(folder, command + " --resume --move-limit 60")).isEqualTo(first);
        assertThat(first.exitCode()).isZero();
    }

    @Test
    void aProgramThatIsNoAdversaryIsBadInput() {
        assertThat(Cli.run(folder, "run --adversary-command DIR/absent").err()).contains("cannot start", "absent");
        assertThat(Cli.run(folder, "run --adversary DIR/absent.py").err()).contains("absent.py");
        assertThat(Cli.run(folder, "run --adversary attack.js").err()).contains("--adversary-command");
        assertThat(Cli.run(folder, "run --adversary none --adversary-command true")
                        .err())
                .contains("only one of");
    }
}
