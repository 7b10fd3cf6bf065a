package twosteps.cli.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import twosteps.cli.internal.CheckedRow;
import twosteps.model.internal.Words;
import twosteps.model.protocol.Variant;
import twosteps.suite.Claim;
import twosteps.suite.Result;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;

/** The conclusion, the verdicts by section, and below it whatever needs a second look. */
public final class CheckText {
    private CheckText() {}

    public static Text of(List<CheckedRow> rows, Map<Claim, String> leftOut, Settings settings) {
        Text text = new Conclusion(rows.stream().map(CheckedRow::result).toList()).text();
        CheckedRow.bySection(rows)
                .forEach((section, within) -> text.blank().line(section.title()).headedTable(table(within)));
        if (settings.adversary().isPresent()) {
            MarginText.addTo(text, rows);
        }
        leftOut(text, leftOut);
        List<CheckedRow> outside =
                rows.stream().filter(row -> !row.result().hypothesesMet()).toList();
        if (!outside.isEmpty()) {
            text.blank()
                    .line(Phrases.starFootnote(
                                    outside.stream().map(CheckedRow::result).toList()) + " Unmet:");
            outside.stream()
                    .collect(Collectors.groupingBy(
                            row -> row.result().unmetHypotheses(),
                            LinkedHashMap::new,
                            Collectors.mapping(
                                    row -> row.result().claim().id(), Collectors.toCollection(LinkedHashSet::new))))
                    .forEach((unmet, claims) ->
                            text.paragraph("  ", String.join(", ", claims) + ": " + String.join(", ", unmet)));
        }
        List<CheckedRow> errata = rows.stream()
                .filter(row -> !row.result().isFailure() && row.replay().isPresent())
                .toList();
        if (!errata.isEmpty()) {
            text.blank().line("Known errata, refuted as printed. To see each witness:");
            errata.forEach(row -> text.command(row.replay().orElseThrow()));
        }
        text.blank().line(summary(rows, settings));
        rows.stream()
                .filter(row -> row.result().verdict() == Verdict.INCONCLUSIVE
                        && !row.result().isFailure())
                .forEach(row -> text.blank()
                        .line("INCONCLUSIVE "
                                + Phrases.heading(
                                        row.result().claim(), row.result().reading()) + ": "
                                + row.result().evidence())
                        .command(row.repeat()));
        rows.stream().filter(row -> row.result().isFailure()).forEach(row -> failure(row, text));
        return text;
    }

    public static Text leftOut(Text text, Map<Claim, String> reasons) {
        return reasons.isEmpty()
                ? text
                : text.blank()
                        .line("Left out, since they do not apply:")
                        .table(reasons.entrySet().stream()
                                .map(each -> List.of(
                                        "  " + each.getKey(), each.getKey().paper(), each.getValue()))
                                .toList());
    }

    private static List<List<String>> table(List<CheckedRow> rows) {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("Claim", "Paper", "Reading", "Verdict", "Evidence"));
        String previous = "";
        for (CheckedRow row : rows) {
            Result result = row.result();
            boolean isFirst = !result.claim().id().equals(previous);
            previous = result.claim().id();
            table.add(List.of(
                    isFirst ? result.claim().id() : "",
                    isFirst ? result.claim().paper() : "",
                    Phrases.reading(result.claim(), result.reading()),
                    result.verdict().key() + (result.hypothesesMet() ? "" : "*"),
                    row.severity().map(grade -> grade + ": ").orElse("")
                            + result.evidence()
                            + (result.dependsOnParameters() ? " [" + Phrases.brief(result.parameters()) + "]" : "")));
            if (!result.given().isEmpty()) {
                table.add(List.of("", "", "", "", "given " + String.join(", ", result.given())));
            }
        }
        return table;
    }

    public static String summary(List<CheckedRow> rows, Settings settings) {
        String counts = Arrays.stream(Verdict.values())
                .map(verdict -> rows.stream()
                                .filter(row -> row.result().verdict() == verdict)
                                .count() + " " + verdict.key())
                .collect(Collectors.joining(", "));
        long failures = rows.stream().filter(row -> row.result().isFailure()).count();
        return counts + "; " + Words.count(failures, "failure") + ". Seed " + settings.seed() + ", profile "
                + settings.profile().key()
                + settings.adversary()
                        .map(strategy -> ", adversary " + strategy)
                        .orElse("")
                + (settings.variant() == Variant.NONE
                        ? ""
                        : ", variant " + settings.variant().key()) + ".";
    }

    private static void failure(CheckedRow row, Text text) {
        String what = row.result().erratumVanished() ? "the known erratum no longer reproduces: " : "";
        text.blank()
                .line("FAILED "
                        + Phrases.heading(row.result().claim(), row.result().reading()) + ": " + what
                        + row.result().evidence());
        row.shrunk().ifPresent(shrunk -> text.paragraph("", Phrases.shrunk(shrunk)));
        text.command(row.replay().orElse(row.repeat()));
    }
}
