package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.overlay.Geometry;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Point;

class ExportTest {
    private static final String GIFT = "run --claim fresh-connected --set rounds=44 --no-shrink --format json ";

    @TempDir
    Path folder;

    private List<CSVRecord> rows(String file) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(folder.resolve(file))))
                .getRecords();
    }

    @Test
    void theTablesAgreeWithTheResultWithEachOtherAndWithARunOfTheirOwnSchedule() throws IOException {
        JsonNode result = Cli.run(folder, GIFT + "--adversary gift --export DIR/a --export-edges 30,last")
                .json();

        List<CSVRecord> rounds = rows("a/rounds.csv");
        assertThat(rounds).hasSize(44).allMatch(CSVRecord::isConsistent);
        assertThat(rounds.stream()
                        .map(row -> row.get("margin"))
                        .filter(cell -> !cell.isEmpty())
                        .mapToInt(Integer::parseInt)
                        .min())
                .hasValue(result.at("/margin/worst").asInt());
        assertThat(rounds)
                .allSatisfy(row -> assertThat(row.get("fewest_good_sponsors")).isEqualTo(row.get("margin")));
        assertThat(rounds.get(0).get("margin")).isEmpty();
        assertThat(rounds.stream()
                        .mapToInt(row -> Integer.parseInt(row.get("left")))
                        .sum())
                .isPositive()
                .isEqualTo(result.at("/perRun/departures").asInt());

        Map<String, Long> states = rows("a/nodes.csv").stream()
                .filter(row -> row.get("round").equals("43"))
                .collect(Collectors.groupingBy(row -> row.get("state"), Collectors.counting()));
        assertThat(List.of(states.get("member"), states.get("fresh"), states.get("member") + states.get("departed")))
                .map(String::valueOf)
                .containsExactly(
                        rounds.get(43).get("members"),
                        rounds.get(43).get("fresh"),
                        rounds.get(43).get("listed"));
        assertThat(rows("a/edges.csv").stream().map(row -> row.get("round")).distinct())
                .containsExactly("30", "43");

        Cli.run(folder, GIFT + "--schedule DIR/a/moves.csv --export DIR/b --export-edges 30,last");
        Cli.run(folder, "replay " + result.path("witness").asText() + " --export DIR/c --export-edges 30,43");
        for (String file : List.of("rounds.csv", "moves.csv", "nodes.csv", "edges.csv")) {
            assertThat(folder.resolve("a/" + file))
                    .hasSameBinaryContentAs(folder.resolve("b/" + file))
                    .hasSameBinaryContentAs(folder.resolve("c/" + file));
        }
    }

    @Test
    void everyEdgeOfAnEvenRoundJoinsPositionsThatDefinition3Joins() throws IOException {
        Cli.run(folder, "run --adversary none --set n=512,rounds=33 --export DIR/a --export-nodes last");

        Geometry geometry = Geometry.of(Preset.LAB.parameters().with("n=512"));
        Map<String, Point> positions = rows("a/nodes.csv").stream()
                .collect(Collectors.toMap(
                        row -> row.get("node"), row -> Point.at(Double.parseDouble(row.get("position")))));
        long due = positions.values().stream()
                .mapToLong(from -> positions.values().stream()
                        .filter(geometry.neighbourhood(from)::contains)
                        .count())
                .sum();
        assertThat(rows("a/edges.csv"))
                .hasSize((int) due)
                .allMatch(edge -> geometry.neighbourhood(positions.get(edge.get("source")))
                        .contains(positions.get(edge.get("target"))));
    }

    @Test
    void aLongRunHasTheMarginOfEachRoundAndNotOfEachStretch() throws IOException {
        Cli.run(folder, "run --set n=128,rounds=1001 --export DIR/long --export-nodes none");
        Cli.run(folder, "run --set n=128,rounds=200 --export DIR/short --export-nodes none");

        assertThat(Files.readAllLines(folder.resolve("long/rounds.csv")).subList(0, 201))
                .isEqualTo(Files.readAllLines(folder.resolve("short/rounds.csv")));
    }

    @Test
    void aBreakEndsTheTablesAndSaysWhatWasNotReached() throws IOException {
        Cli cli = Cli.run(folder, "run --adversary cluster --set late=1 --no-shrink --export DIR/a --export-edges 50");

        assertThat(cli.out()).contains("broke in round 33, before round 50");
        assertThat(rows("a/rounds.csv"))
                .last()
                .satisfies(row -> assertThat(List.of(row.get("broken"), row.get("fewest_live_in_a_swarm")))
                        .containsExactly("lost-join", "0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        run --export DIR/a --set n=100000,c=50,rounds=1e7 --export-edges all | choose fewer rounds
        run --export DIR/a --export-edges 106      | the run's last is 105
        run --export DIR/a --export-nodes 5:3      | not '5:3'
        run --export-edges 3                       | belong to --export
        run --export DIR                           | nodes.csv is not from an export
        run --export DIR/nodes.csv                 | is not a writable folder
        """)
    void whatCannotBeExportedIsRefusedBeforeTheRunAndNothingIsLost(String command, String message) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "mine");

        assertThat(Cli.run(folder, command).err()).contains(message);
        assertThat(folder.toFile().list()).containsExactly("nodes.csv");
        assertThat(folder.resolve("nodes.csv")).hasContent("mine");
    }

    @Test
    void aCalculationIsToldInSentencesAndHasNoRunToExport() {
        String replay = Cli.run(folder, "check distinct-tokens --reading printed --preset paper").commands().stream()
                .filter(command -> command.startsWith("replay"))
                .findFirst()
                .orElseThrow();

        assertThat(Cli.run(folder, replay).out())
                .containsIgnoringWhitespaces(
                        "The adversary adds one node", "gift of 1,680 tokens.", "The attack misses if");
        assertThat(Cli.run(folder, replay + " --export DIR/a").err()).contains("no run to export");
    }
}
