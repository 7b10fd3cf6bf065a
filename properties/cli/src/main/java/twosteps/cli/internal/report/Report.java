package twosteps.cli.internal.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.header;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.main;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import twosteps.cli.internal.ExitCode;
import twosteps.suite.Claim;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** One HTML file that needs nothing else. Its scripts add the filter, the ring and the charts, and the rest needs none. */
public final class Report {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";
    private static final List<String> SCRIPTS =
            List.of("dom.js", "verdicts.js", "ring.js", "close-up.js", "viewer.js", "charts.js", "page.js");
    private static final int MOST_FILMS = 3;

    /** With the charts' library and the rest, the page stays under 5 MB. */
    private static final int MOST_FILM_BYTES = 3_500_000;

    private Report() {}

    public static String of(Outcome outcome) {
        ObjectNode data = outcome.page().deepCopy();
        ArrayNode films = data.withArrayProperty("films");
        for (Map.Entry<Witness, Claim> shown : outcome.witnesses().entrySet()) {
            if (films.size() < MOST_FILMS) {
                Film.of(shown.getValue(), shown.getKey(), outcome.names())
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
                <title>%s</title>
                <style>%s</style>
                </head>
                <body>
                %s
                <script type="application/json" id="data">%s</script>
                %s
                </body>
                </html>
                """.formatted(
                titleOf(outcome),
                resource("report.css"),
                body(outcome, data).render(),
                inert(data),
                scripts.map(name -> "<script>" + resource(name) + "</script>").collect(Collectors.joining("\n")));
    }

    private static String titleOf(Outcome outcome) {
        return "Twosteps " + outcome.json().path("command").asText();
    }

    private static DomContent body(Outcome outcome, ObjectNode data) {
        DomContent viewer = section().withId("viewer");
        DomContent text = outcome.verdicts().map(VerdictsPage::html).orElseGet(() -> TextHtml.of(outcome.text()));
        boolean hasPictures = data.has("charts") || !data.path("films").isEmpty();
        boolean isTable = outcome.verdicts().isPresent() || outcome.csv().isPresent();
        return main(
                header(h1(titleOf(outcome)), outcome.tests().isEmpty() ? text("") : ending(outcome)),
                iff(data.has("warning"), p(data.path("warning").asText()).withClass("sentence")),
                isTable ? each(text, div().withId("charts"), viewer) : each(viewer, text, div().withId("charts")),
                iff(
                        hasPictures,
                        p("Scripts are blocked here, so the charts and the ring are missing. Save the page and open it to see them.")
                                .withId("blocked")
                                .withClass("muted")));
    }

    private static DomContent ending(Outcome outcome) {
        Verdict look = outcome.exitCode() == ExitCode.PASSED
                ? Verdict.PROVED
                : outcome.exitCode() == ExitCode.FAILED ? Verdict.REFUTED : Verdict.INCONCLUSIVE;
        String words = look == Verdict.PROVED
                ? outcome.verdicts().map(VerdictsPage::headline).orElse("Nothing failed")
                : look == Verdict.REFUTED ? "Failed" : "Inconclusive";
        return span(VerdictsPage.mark(look) + " " + words).withClass("badge " + look.key());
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
