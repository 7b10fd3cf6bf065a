package twosteps.cli.internal.report;

import static j2html.TagCreator.b;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import twosteps.cli.internal.CheckedRow;
import twosteps.cli.internal.text.Conclusion;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Text;
import twosteps.model.engine.internal.Engines;
import twosteps.model.lemmas.internal.Section;
import twosteps.suite.Calculation;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.Result;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

/** The conclusion, the graph of premises and the table of verdicts, as HTML that needs no script. */
public record VerdictsPage(List<CheckedRow> rows, String summary, Text closestCalls) {
    public static String mark(Verdict verdict) {
        return switch (verdict) {
            case PROVED -> "✔";
            case SUPPORTED -> "◐";
            case REFUTED -> "✘";
            case INCONCLUSIVE -> "?";
        };
    }

    public String headline() {
        return new Conclusion(results()).headline();
    }

    public DomContent html() {
        return each(
                TextHtml.of(new Conclusion(results()).text()),
                TextHtml.of(closestCalls),
                PremiseGraph.of(results()).orElse(text("")),
                section(
                        h2("Verdicts"),
                        p(summary).withClass("muted"),
                        div().withId("filters"),
                        each(
                                List.copyOf(CheckedRow.bySection(rows).entrySet()),
                                part -> part(part.getKey(), part.getValue())),
                        iff(
                                !results().stream().allMatch(Result::hypothesesMet),
                                p(Phrases.starFootnote(results())).withClass("muted"))));
    }

    private List<Result> results() {
        return rows.stream().map(CheckedRow::result).toList();
    }

    private static DomContent part(Section section, List<CheckedRow> rows) {
        Map<Claim, List<CheckedRow>> byClaim = rows.stream()
                .collect(Collectors.groupingBy(row -> row.result().claim(), LinkedHashMap::new, Collectors.toList()));
        return div(
                        h3(section.title()),
                        div(
                                        span("Claim "),
                                        span("As "
                                                + Phrases.reading(
                                                        rows.get(0).result().claim(), Reading.PRINTED) + " "),
                                        span("As repaired"))
                                .withClass("titles"),
                        each(byClaim.values(), VerdictsPage::claim))
                .withClass("verdicts");
    }

    private static DomContent claim(List<CheckedRow> readings) {
        Claim claim = readings.get(0).result().claim();
        return details(
                        TagCreator.summary(
                                span(b(claim.id()), small(" " + claim.paper() + ": " + claim.title()))
                                        .withClass("name"),
                                each(
                                        List.of(Reading.values()),
                                        reading -> readings.stream()
                                                .filter(row -> row.result().reading() == reading)
                                                .findFirst()
                                                .map(VerdictsPage::cell)
                                                .orElse(span().withClass("reading none")))),
                        div(
                                        div(each(readings, VerdictsPage::opened))
                                                .withClass("readings"),
                                        p(text(claim.remark() + " "), small(claim.notes())))
                                .withClass("opened"))
                .withClass("claim")
                .withId(claim.id());
    }

    private static DomContent cell(CheckedRow row) {
        Result result = row.result();
        return span(
                        span(" " + Phrases.reading(result.claim(), result.reading()) + " ")
                                .withClass("label"),
                        badge(result.verdict(), result.hypothesesMet() ? "" : "*"),
                        iff(row.severity(), grade -> span(" " + grade).withClass("grade")),
                        iff(result.isFailure(), strong(" FAILED").withClass("failed")),
                        span(" " + result.evidence()).withClass("evidence"),
                        iff(result.dependsOnParameters(), small(" [" + Phrases.brief(result.parameters()) + "]")),
                        iff(!result.given().isEmpty(), small(" given " + String.join(", ", result.given()))))
                .withClass("reading")
                .withData("verdict", result.verdict().key());
    }

    private static DomContent opened(CheckedRow row) {
        Result result = row.result();
        Claim claim = result.claim();
        List<Result.Evidence> checks = Stream.concat(
                        Stream.of(new Result.Evidence(
                                result.method(), result.verdict(), result.evidence(), result.parameters())),
                        result.furtherEvidence().stream())
                .toList();
        return section(
                h3("As " + Phrases.reading(claim, result.reading())),
                p(claim.statement(result.reading())).withClass("statement"),
                dl(
                        list("Hypotheses", claim.hypotheses(result.reading())),
                        list("Not met here", result.unmetHypotheses()),
                        list("Rests on", claim.premises()),
                        iff(
                                result.dependsOnParameters(),
                                item("Parameters", text(Phrases.inFull(result.parameters())))),
                        item(
                                "Checks",
                                each(
                                        checks,
                                        check -> p(
                                                badge(check.verdict(), ""),
                                                text(" " + check.figures()),
                                                small(" " + check.method())))),
                        claim.hasBound(result.reading())
                                        && Engines.faultOfTheOverlay(result.parameters())
                                                .isEmpty()
                                ? item("Calculated", bound(result))
                                : text(""),
                        item("Repeat", TextHtml.command(row.repeat())),
                        iff(
                                row.replay(),
                                replay -> item(
                                        "Witness",
                                        div(TextHtml.command(replay))
                                                .withData(
                                                        "film",
                                                        claim.id() + " "
                                                                + result.reading()
                                                                        .key())))));
    }

    private static DomContent bound(Result result) {
        Calculation bound =
                new Checker(Settings.defaults().with(result.parameters())).calculate(result.claim(), result.reading());
        return each(
                text("It " + bound + "."),
                each(
                        bound.terms(),
                        term -> small(" " + (bound.isLowerBound() ? "unless " : "") + term.event() + ": "
                                + term.probability())));
    }

    private static DomContent badge(Verdict verdict, String suffix) {
        return span(mark(verdict) + " " + verdict.key() + suffix).withClass("badge " + verdict.key());
    }

    private static DomContent list(String label, List<String> entries) {
        return entries.isEmpty() ? text("") : item(label, text(String.join(", ", entries)));
    }

    private static DomContent item(String label, DomContent content) {
        return each(dt(label), dd(content));
    }
}
