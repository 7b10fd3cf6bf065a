package twosteps.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import twosteps.suite.film.internal.Film;
import twosteps.suite.witnesses.Witness;

/** One HTML file that needs nothing else. Its scripts build the page from data, and put users' words in as text only. */
final class Report {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";
    private static final List<String> SCRIPTS =
            List.of("dom.js", "verdicts.js", "ring.js", "viewer.js", "charts.js", "page.js");
    private static final int MOST_FILMS = 3;
    private static final int MOST_BLOCKS = 400;

    /** With the charts' library and the rest, the page stays under 5 MB. */
    private static final int MOST_FILM_BYTES = 3_500_000;

    private Report() {}

    static String of(Outcome outcome) {
        ObjectNode data = outcome.page()
                .deepCopy()
                .put("command", outcome.json().path("command").asText())
                .put("judges", !outcome.tests().isEmpty())
                .put("exitCode", outcome.exitCode().number());
        data.set("blocks", outcome.text().json(MOST_BLOCKS));
        ArrayNode films = data.putArray("films");
        for (Witness witness : outcome.witnesses()) {
            if (films.size() < MOST_FILMS) {
                Film.of(witness, outcome.names())
                        .filter(film -> bytes(films) + bytes(film) <= MOST_FILM_BYTES)
                        .ifPresent(films::add);
            }
        }
        Stream<String> scripts =
                Stream.concat(data.has("charts") ? Stream.of(ECHARTS) : Stream.empty(), SCRIPTS.stream());
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                <title>Twosteps</title>
                <style>%s</style>
                </head>
                <body>
                <noscript>This report needs JavaScript. The same results are in results.json.</noscript>
                <script type="application/json" id="data">%s</script>
                %s
                </body>
                </html>
                """.formatted(
                resource("report.css"),
                inert(data),
                scripts.map(name -> "<script>" + resource(name) + "</script>").collect(Collectors.joining("\n")));
    }

    /** Without a "<", nothing in the data can end its element. */
    private static String inert(JsonNode json) {
        return json.toString().replace("<", "\\u003c");
    }

    private static int bytes(JsonNode json) {
        return inert(json).getBytes(StandardCharsets.UTF_8).length;
    }

    private static String resource(String name) {
        try (InputStream in = Report.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
