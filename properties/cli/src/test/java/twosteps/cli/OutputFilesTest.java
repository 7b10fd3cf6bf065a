package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class OutputFilesTest {
    @TempDir
    Path folder;

    private Element junit() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/junit.xml").toFile())
                .getDocumentElement();
    }

    @Test
    void junitXmlHasACaseForEachReadingAndTheReplayCommandInEachFailure() throws Exception {
        Cli.run(folder, "check swarm-size good-nodes handover-built --set c=1");

        assertThat(Stream.of("tests", "failures", "skipped").map(junit()::getAttribute))
                .containsExactly("4", "2", "1");
        assertThat(junit().getElementsByTagName("failure").item(1).getTextContent())
                .contains("\ntwosteps replay ");
    }

    @Test
    void anInconclusiveResultIsASkippedTest() throws Exception {
        Cli.run(folder, "check overlay-intact --adversary none --set rounds=2");

        assertThat(junit().getElementsByTagName("skipped").getLength()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bound good-nodes                            | system-out | fails with
            bound good-nodes --set c=2                  | failure    | twosteps bound good-nodes --set c=2
            tune swarm-size --solve c --reading printed | skipped    | misses the claim
            trace DIR/trace.csv                         | system-out | session table
            """)
    void aCommandWithOneResultIsOneTestCase(String command, String element, String words) throws Exception {
        Files.writeString(folder.resolve("trace.csv"), "node,start,end\na,0,60\nb,5,50\n");

        Cli.run(folder, command);

        assertThat(junit().getAttribute("tests")).isEqualTo("1");
        assertThat(junit().getElementsByTagName(element).item(0).getTextContent())
                .contains(words);
    }

    @Test
    void aSweepGivesEachPointBesideItsBound() throws IOException {
        Cli sweep = Cli.run(
                folder,
                "sweep --vary late=1,2 --vary c=1,1.5 --adversary cluster --set rounds=36 --runs 4 --format json");

        assertThat(sweep.exitCode()).isEqualTo(1);
        assertThat(sweep.json()
                        .get("points")
                        .valueStream()
                        .map(point -> point.at("/parameters/late") + " " + point.at("/parameters/c") + " "
                                + point.get("failures")))
                .containsExactly("1 1 4", "1 1.5 4", "2 1 0", "2 1.5 0");
        assertThat(Files.readAllLines(folder.resolve("out/sweep.csv")))
                .hasSize(5)
                .startsWith("late,c,runs,failures,lower,upper,log10Bound,claim,adversary");
    }

    @Test
    void aFilesNameStaysTextEverywhere() throws Exception {
        String name = "=cmd|<b>&'\u0001\",x.csv";
        Files.writeString(folder.resolve(name), "round,action,node,via\n40,join,2000,1\n");

        Cli sweep = Cli.run(folder, "sweep --vary r=16 --runs 1 --schedule DIR/" + name + " --format csv");

        assertThat(sweep.out()).endsWith(",\"'=cmd|<b>&'?\"\",x.csv\"\n");
        assertThat(junit().getTextContent()).contains("=cmd|<b>&'\\''?\",x.csv'");
        assertThat(Files.readString(folder.resolve("out/report.html"))).doesNotContain("|<b>");
    }

    @Test
    @Tag("extended")
    void theReportOfALargeRunIsSummarised() throws IOException {
        Cli.run(folder, "run --set n=10000,late=1 --adversary cluster");

        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("\"listed\":10000");
        assertThat(Files.size(folder.resolve("out/report.html"))).isLessThan(1_500_000);
    }
}
