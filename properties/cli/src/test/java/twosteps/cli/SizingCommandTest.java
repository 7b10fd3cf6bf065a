package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizingCommandTest {
    @TempDir
    Path folder;

    private double log10Bound(String claim, String overrides) {
        return Cli.run(folder, "bound " + claim + " --format json --set " + overrides)
                .json()
                .path("log10Failure")
                .asDouble();
    }

    @Test
    @Tag("extended")
    void allFourMeetTheTargetAndNoneCanBeOneLess() {
        JsonNode sized = Cli.run(
                        folder, "tune --solve c,r,delta,tau --target 1e-9 --set n=10000,rounds=1e6 --format json")
                .json();
        Function<String, String> lowering = less -> "n=10000,rounds=1e6"
                + sized.path("values")
                        .propertyStream()
                        .map(each -> "," + each.getKey() + "="
                                + (each.getValue().asLong() - (each.getKey().equals(less) ? 1 : 0)))
                        .collect(Collectors.joining());

        assertThat(log10Bound("overlay-intact", lowering.apply("")))
                .isLessThanOrEqualTo(-9)
                .isEqualTo(sized.path("log10Failure").asDouble());
        assertThat(List.of("c", "r", "delta", "tau"))
                .allSatisfy(less -> assertThat(log10Bound("overlay-intact", lowering.apply(less)))
                        .isGreaterThan(-9));
        assertThat(Cli.run(folder, "bound congestion --format json --set " + lowering.apply(""))
                        .json()
                        .path("copiesPerNode"))
                .isEqualTo(sized.path("copiesPerNode"));
    }

    @Test
    void aTraceGivesTheSizeAndTheChurnButMayBeOutlasted() throws IOException {
        TraceCommandsTest.trace(folder, 5);
        String trace = " --trace DIR/trace.csv --round 60s --format json";
        JsonNode ofARun = Cli.run(folder, "run" + trace).json().path("parameters");
        JsonNode sized = Cli.run(folder, "tune swarm-size --solve c --target 0.5 --set rounds=5000" + trace)
                .json()
                .path("parameters");

        assertThat(List.of("n", "alpha", "kappa"))
                .allSatisfy(key -> assertThat(sized.get(key)).isEqualTo(ofARun.get(key)));
        assertThat(sized.path("rounds").asInt()).isEqualTo(5000);
    }

    @Test
    void aTargetOutOfReachIsInconclusiveAndNamesTheObstacle() {
        Cli cli = Cli.run(folder, "tune --solve r,delta --target 1e-9 --set late=1,n=2000,c=4");

        assertThat(cli.exitCode()).isEqualTo(3);
        assertThat(cli.out()).contains("No values were found", "the largest term");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tune --solve c,r --set c=3                  | c is set twice
        tune --solve c --round 60s                  | belong to --trace
        tune --solve c,n                            | no constant n
        """)
    void badInputIsRefused(String command, String message) {
        assertThat(Cli.run(folder, command).err()).contains(message);
    }
}
