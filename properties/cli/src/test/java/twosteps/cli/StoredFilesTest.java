package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.GeneratedCases;
import twosteps.suite.witnesses.Witness;

/** Files that users may have kept. They are never regenerated: every later version must still open them. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src", "test", "stored");

    @TempDir
    Path folder;

    private static List<Path> stored(boolean passing) throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            return files.filter(file -> file.toString().endsWith(".json")
                            && file.getParent().endsWith("passing") == passing)
                    .sorted()
                    .toList();
        }
    }

    static List<Path> witnesses() throws IOException {
        return stored(false);
    }

    /** A true claim has no witness, so these hold a generated case of each remaining kind, like that of a mended fault. */
    static List<Path> passingCases() throws IOException {
        return stored(true);
    }

    private static <C> JsonNode reread(GeneratedCases<C> search, Witness witness) {
        return Json.parse(search.codec()
                        .write(search.codec().read(Json.parse(witness.instance()), witness))
                        .toString())
                .node();
    }

    @ParameterizedTest
    @MethodSource("passingCases")
    void aStoredCaseIsReadWholeAndStillPasses(Path file) {
        Witness witness = Witness.read(file);
        GeneratedCases<?> search =
                (GeneratedCases<?>) Catalogue.byId(witness.claim()).check(witness.reading(), witness.check());

        assertThat(reread(search, witness))
                .isEqualTo(Json.parse(witness.instance()).node());
        assertThat(Cli.run(folder, "replay " + file).exitCode()).isZero();
    }

    @ParameterizedTest
    @MethodSource("witnesses")
    void aStoredWitnessStillFailsInTheSameWay(Path witness) {
        assertThat(Cli.run(folder, "replay " + witness + " --format json")
                        .json()
                        .get("reproduced")
                        .asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/schedule | run --schedule STORED/1/schedule.csv --preset tiny --set tau=12,rounds=52 --runs 150
            1/source   | run --adversary STORED/1/Eldest.java --preset tiny --set rounds=30 --runs 3
            1/trace    | run --trace STORED/1/trace.csv --round 60s --runs 3
            1/sweep    | sweep --vary c=1,1.5 --adversary exponential:mean=2000 --set rounds=40 --runs 3
            1/check    | check connect-mean
            1/introducers | run --claim introducers --preset tiny --set c=0.1,rounds=28 --runs 40
            1/good-connections | run --claim good-connections --set rounds=40 --runs 3
            """)
    @Tag("extended")
    void aStoredCampaignResumesWithoutPlayingItsBatchesAgain(String name, String words) throws IOException {
        Path original = STORED.resolve(name + ".journal");
        Path journal = Files.createDirectories(folder.resolve("out/campaigns")).resolve("stored.journal");
        Files.copy(original, journal);
        String command = words.replace("STORED", STORED.toString()) + " --format json";

        Cli resumed = Cli.run(folder, command + " --resume");

        assertThat(batches(journal)).isNotEmpty().isEqualTo(batches(original));
        assertThat(resumed.err()).contains("Another build");
        assertSameButForTheEnginesErrorBound(
                withoutMargins(resumed.out()),
                withoutMargins(Cli.run(folder, command).out()));
    }

    /** Batches of format version 1 may have none. */
    private static String withoutMargins(String json) {
        return json.replaceAll("\"margin\": \\{[^}]*},\\s*", "");
    }

    /** Every shortcut may add 1e-11 to that bound, and the limits of a rate include it. */
    private static void assertSameButForTheEnginesErrorBound(String one, String other) {
        Pattern bounds = Pattern.compile("\"(?:neglected|lower|upper)\": ([-+.\\dE]+)");
        Function<String, double[]> values = json -> bounds.matcher(json)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();

        assertThat(bounds.matcher(one).replaceAll(""))
                .isEqualTo(bounds.matcher(other).replaceAll(""));
        assertThat(values.apply(one)).containsExactly(values.apply(other), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "main-theorem-printed-05bd3f268147, lateness-tight",
        "main-theorem-printed-074e6f9ee686, lateness-tight",
        "good-connections-printed-f73afde93568, is withdrawn"
    })
    void aWitnessOfAWithdrawnErratumSaysWhatItShows(String name, String words) {
        assertThat(Cli.run(folder, "replay " + STORED.resolve("1/reworded/" + name + ".json"))
                        .out())
                .contains(words);
    }

    private static List<String> batches(Path journal) throws IOException {
        return Files.readAllLines(journal).stream()
                .filter(line -> line.contains("\"batch\""))
                .toList();
    }
}
