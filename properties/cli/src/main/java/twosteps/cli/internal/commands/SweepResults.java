package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import twosteps.cli.internal.SweepPoint;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Charts;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.report.RateChart;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Text;
import twosteps.model.parameters.Parameter;
import twosteps.suite.Calculation;
import twosteps.suite.Runs;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Tally;

/** A sweep as a table, JSON, CSV and charts. */
final class SweepResults {
    private SweepResults() {}

    static Outcome of(List<Parameter> varied, List<SweepPoint> points, Settings settings) {
        ObjectNode json = JsonFields.of("sweep")
                .put("seed", settings.seed())
                .put("variant", settings.variant().key());
        varied.stream().map(Parameter::key).forEach(json.putArray("varied")::add);
        json.putArray("points")
                .addAll(points.stream().map(JsonFields::sweepPoint).toList());
        Outcome outcome = new Outcome(
                RunResults.exitCode(points.stream().map(SweepPoint::runs).toList()),
                json,
                text(varied, points, settings));
        outcome.tabulate(csv(varied, points));
        points.forEach(
                point -> outcome.testing(RunResults.test(point.runs(), " at " + point.values(), point.command())));
        outcome.showing(
                points.get(0).runs().claim(),
                points.stream()
                        .flatMap(point -> point.runs().witness().stream())
                        .findFirst());
        RateChart.addTo(outcome, varied, points);
        if (varied.equals(List.of(Parameter.N))) {
            List<SweepPoint> bySize = points.stream()
                    .sorted(Comparator.comparingDouble(point -> point.value(Parameter.N)))
                    .toList();
            Charts.congestion(
                    outcome,
                    bySize.stream().map(point -> point.runs().parameters()).toList(),
                    bySize.stream()
                            .filter(point -> point.runs().claim().id().equals("congestion"))
                            .flatMap(point -> point.runs().measured().stream()
                                    .mapToObj(copies -> List.of(point.value(Parameter.N), copies)))
                            .toList());
        }
        return outcome;
    }

    private static Text text(List<Parameter> varied, List<SweepPoint> points, Settings settings) {
        Runs first = points.get(0).runs();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(varied.stream().map(Parameter::key), "Failures", "Rate at 99%", "Calculated", "Kinds"));
        for (SweepPoint point : points) {
            Tally tally = point.runs().tally();
            rows.add(row(
                    varied.stream().map(point::label),
                    tally.failures() + " of " + tally.runs(),
                    point.runs().whyInconclusive().isPresent()
                            ? "inconclusive"
                            : tally.interval().toString(),
                    point.bound().map(Calculation::figure).orElse("-"),
                    Phrases.kinds(tally)));
        }
        Text text = new Text()
                .table(List.of(
                        List.of("Claim", Phrases.heading(first.claim(), first.reading())),
                        List.of("First point", Phrases.inFull(first.parameters())),
                        List.of("Runs", RunResults.setting(first, settings))))
                .blank()
                .headedTable(rows);
        points.forEach(point -> point.runs()
                .whyInconclusive()
                .ifPresent(why -> text.line("INCONCLUSIVE at " + point.values() + ": " + why + ".")));
        points.stream()
                .filter(point -> point.witness().isPresent())
                .findFirst()
                .ifPresent(point -> text.blank()
                        .line("To see the first failure, at " + point.values() + ":")
                        .command(point.command()));
        return text;
    }

    private static String csv(List<Parameter> varied, List<SweepPoint> points) {
        Stream<List<String>> header = Stream.of(row(
                varied.stream().map(Parameter::key),
                "runs",
                "failures",
                "lower",
                "upper",
                "log10Bound",
                "claim",
                "adversary"));
        Stream<List<String>> body = points.stream().map(point -> {
            Tally tally = point.runs().tally();
            return row(
                    varied.stream()
                            .map(each -> BigDecimal.valueOf(point.value(each))
                                    .stripTrailingZeros()
                                    .toPlainString()),
                    Long.toString(tally.runs()),
                    Long.toString(tally.failures()),
                    Double.toString(tally.interval().lower()),
                    Double.toString(tally.interval().upper()),
                    point.bound()
                            .map(bound -> Double.toString(bound.log10Failure()))
                            .orElse(""),
                    point.runs().claim().id(),
                    noFormula(point.runs().adversary().name()));
        });
        return Stream.concat(header, body)
                .map(cells -> CSVFormat.RFC4180.format(cells.toArray()) + "\n")
                .collect(Collectors.joining());
    }

    /** A spreadsheet would execute a cell that starts like a formula. */
    private static String noFormula(String text) {
        return Text.harmless(text).replaceFirst("^\\s*[=+@-]", "'$0");
    }

    private static List<String> row(Stream<String> first, String... rest) {
        return Stream.concat(first, Stream.of(rest)).toList();
    }
}
