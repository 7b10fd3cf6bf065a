package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.running.CampaignFolder;

class ShrinkAndHuntCommandsTest {
    private static final String STRIKE = "run --adversary cluster --set late=1 --format json";

    @TempDir
    Path folder;

    @Test
    void runShrinksItsWitnessUnlessToldNotToAndShrinkDoesItLater() throws IOException {
        JsonNode whole = Cli.run(folder, STRIKE + " --no-shrink").json();
        Path original = Path.of(whole.get("witness").asText());
        String before = Files.readString(original);

        Cli shrink = Cli.run(folder, "shrink " + original + " --format json");

        assertThat(whole.has("shrunk")).isFalse();
        assertThat(shrink.exitCode()).isOne();
        assertThat(shrink.json().get("movesBefore").asInt()).isEqualTo(128);
        assertThat(shrink.json().get("movesAfter").asInt()).isBetween(20, 80);
        assertThat(shrink.json().get("minimal").asBoolean()).isTrue();
        assertThat(original).hasContent(before);
        assertThat(Cli.run(folder, STRIKE).json().get("witness"))
                .isEqualTo(shrink.json().get("witness"));
        assertThat(Cli.run(folder, "shrink " + shrink.json().get("witness").asText())
                        .out())
                .containsIgnoringWhitespaces("no strategy");
    }

    @Test
    void aRunningHuntKeepsNoOtherCommandOutOfItsFolder() {
        CampaignFolder running = new CampaignFolder(folder.resolve("out/campaigns/hunts"), "");
        Cli hunt = Cli.run(folder, "hunt --candidates 1 --set rounds=36");
        Cli run = Cli.run(folder, "run --set rounds=36");
        running.close();

        assertThat(List.of(hunt.exitCode(), run.exitCode())).containsOnly(0);
        assertThat(hunt.err()).contains("cannot be resumed");
    }

    @Test
    @Tag("extended")
    void anOwnAdversaryIsJudgedUntestedByItsOwnRuns() {
        assertThat(Cli.run(folder, "hunt maturity-age --adversary random --set rounds=70")
                        .exitCode())
                .isZero();
        assertThat(Cli.run(folder, "hunt maturity-age --adversary cluster --set late=1")
                        .out())
                .contains("the overlay broke in every run");
    }

    @Test
    void anAdversaryThatHangsOnceItIsCutStaysWhole() throws IOException {
        Files.writeString(folder.resolve("Stubborn.java"), """
        import java.util.List;
        import twosteps.model.churn.*;

        public class Stubborn implements Adversary {
            public List<Move> moves(Observation now) {
                if (now.round() == 32) {
                    return List.of(new Move.Join(5000, 0));
                }
                while (now.round() == 33 && !now.roster().contains(5000) && !Thread.interrupted()) {
                    Thread.onSpinWait();
                }
                return twosteps.suite.adversaries.Adversaries.CLUSTER.newAdversary().moves(now);
            }
        }
        """);

        Cli hunt = Cli.run(folder, "hunt --adversary DIR/Stubborn.java --move-limit 2 --set late=1,rounds=34");

        assertThat(hunt.exitCode()).isOne();
        assertThat(hunt.err()).contains("It stays whole");
    }

    @Test
    void aWitnessWithoutARunIsNotShrunk() {
        Cli shrink = Cli.run(folder, "shrink src/test/stored/1/swarm-size-printed-fc153335270c.json");

        assertThat(shrink.exitCode()).isEqualTo(2);
        assertThat(shrink.err()).contains("no moves to drop");
    }

    @Test
    void checkSaysWhichClaimAnAdversaryComesNearestToBreaking() throws IOException {
        Cli check = Cli.run(
                folder,
                "check connect-max fresh-connected overlay-intact --adversary gift --set tau=1000,rounds=44 --tolerance 0.5");

        assertThat(check.out()).contains("comes nearest to breaking fresh-connected");
        assertThat(Json.parse(Files.readString(folder.resolve("out/results.json")))
                        .node()
                        .at("/results/1/margin")
                        .fieldNames())
                .toIterable()
                .contains("quantity", "limit", "worst", "median", "medianUnderRandom");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("Closest calls of fresh-connected against gift");
    }

    @Test
    @Tag("extended")
    void aHuntThatIsCutOffAnywhereResumesToTheSameResult() throws IOException {
        String hunt = "hunt --set late=1,rounds=36 --format json";
        String whole = Cli.run(folder, hunt).out();
        Path journal;
        try (Stream<Path> files = Files.list(folder.resolve("out/campaigns/hunts"))) {
            journal = files.filter(file -> file.toString().endsWith(".journal"))
                    .findFirst()
                    .orElseThrow();
        }
        List<String> lines = Files.readAllLines(journal);

        for (int kept : List.of(4, lines.size() / 2, lines.size() - 1)) {
            Files.write(journal, lines.subList(0, kept));
            assertThat(Cli.run(folder, hunt + " --resume --threads 1").out()).isEqualTo(whole);
            assertThat(Files.readAllLines(journal).stream().filter(line -> line.contains("\"batch\"")))
                    .doesNotHaveDuplicates();
        }
    }
}
