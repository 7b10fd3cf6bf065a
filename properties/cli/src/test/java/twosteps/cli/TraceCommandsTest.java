package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandsTest {
    @TempDir
    Path folder;

    /** 300 nodes and a visitor every minute. After 100 minutes so many of the 300 leave for good. */
    static Path trace(Path folder, int leaving) throws IOException {
        Stream<String> stayers =
                IntStream.range(0, 300).mapToObj(node -> "n" + node + ",0," + (node < leaving ? "6000" : "9000"));
        Stream<String> visitors = IntStream.range(0, 140)
                .mapToObj(minute -> "visitor" + minute % 7 + "," + 60 * minute + "," + 60 * (minute + 3));
        return Files.write(
                folder.resolve("trace.csv"),
                Stream.of(Stream.of("node,start,end"), stayers, visitors)
                        .flatMap(lines -> lines)
                        .toList());
    }

    @Test
    void aCalmTraceIsLegalAndRunsWithItsOwnSize() throws IOException {
        trace(folder, 5);

        JsonNode fit =
                Cli.run(folder, "trace DIR/trace.csv --round 60s --format json").json();
        Cli run = Cli.run(folder, "run --trace DIR/trace.csv --round 60s --format json");

        assertThat(Stream.of("nodes", "sessions", "maxOnline", "rounds", "n", "legal")
                        .map(field -> fit.get(field).asText()))
                .containsExactly("307", "440", "303", "150", "295", "true");
        assertThat(run.exitCode()).isZero();
        assertThat(run.json().at("/parameters/n")).isEqualTo(fit.get("n"));
        assertThat(run.json().at("/parameters/kappa")).isEqualTo(fit.get("kappa"));
        assertThat(run.json().at("/parameters/initial").asInt()).isEqualTo(301);
        assertThat(run.json().at("/perRun/joins").asInt())
                .as("a returning node is a new node")
                .isEqualTo(139);
    }

    @Test
    void aTraceOutsideTheRulesStillRunsAndSaysWhatItBreaks() throws IOException {
        trace(folder, 60);

        Cli run = Cli.run(folder, "run --trace DIR/trace.csv --round 60s");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .contains(
                        "alpha <= 1/16 and kappa <= 17/16",
                        "The trace is outside the paper's rules",
                        "breaks the rule max-size");
    }

    @Test
    @Tag("extended")
    void aMassReplacementShrinksToTwoRounds() throws IOException {
        Files.write(
                folder.resolve("trace.csv"),
                Stream.concat(
                                Stream.of("node,start,end"),
                                IntStream.range(0, 400)
                                        .boxed()
                                        .flatMap(node -> node < 384
                                                ? Stream.of("old" + node + ",0,6000", "new" + node + ",6000,9000")
                                                : Stream.of("old" + node + ",0,9000")))
                        .toList());

        JsonNode run = Cli.run(folder, "run --trace DIR/trace.csv --round 60s --format json")
                .json();

        assertThat(run.at("/trace/failingStretch")).hasToString("{\"from\":\"1h39m\",\"to\":\"1h41m\",\"rounds\":2}");
        assertThat(run.at("/parameters/phi").asInt()).isEqualTo(24);
        assertThat(Cli.run(folder, "replay " + run.get("witness").asText()).out())
                .contains("It fails again");
        List<String> printed =
                Cli.run(folder, "run --trace DIR/trace.csv --round 60s").commands();
        assertThat(Cli.run(folder, printed.get(printed.size() - 1)).out()).contains("rounds=30", "FAILED");
    }

    @Test
    void checkTriesTheClaimsAgainstATrace() throws IOException {
        trace(folder, 5);

        Cli check = Cli.run(folder, "check overlay-intact --trace DIR/trace.csv --round 60s --to 30m");

        assertThat(check.out()).contains("supported*", "The trace is within the paper's rules.");
        assertThat(Cli.run(folder, "run --trace DIR/trace.csv --round 60s --set n=10")
                        .err())
                .contains("n comes from the trace");
    }

    @Test
    void fittedSessionsThatAreTooShortForTheRulesRaiseAlphaAndSaySo() {
        Cli run = Cli.run(folder, "run --adversary weibull:shape=0.5,mean=2h --round 60s");

        assertThat(run.err()).contains("alpha=0.251");
        assertThat(run.out()).contains("weibull:shape=0.5,mean=120.0", "alpha <= 1/16");
        assertThat(Cli.run(folder, "run --adversary exponential:mean=5000").err())
                .isEmpty();
    }
}
