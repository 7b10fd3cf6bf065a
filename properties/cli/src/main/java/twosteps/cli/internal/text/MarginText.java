package twosteps.cli.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import twosteps.cli.internal.CheckedRow;
import twosteps.model.internal.Words;
import twosteps.suite.Result;
import twosteps.suite.verdicts.Margin;

/** Which claims an adversary came nearest to breaking. */
public final class MarginText {
    private MarginText() {}

    /** The results that have a margin, by the share of random churn's distance from the limit that is left. */
    public static List<Result> closestFirst(List<CheckedRow> rows) {
        return rows.stream()
                .map(CheckedRow::result)
                .filter(result -> result.margin().isPresent())
                .sorted(Comparator.comparingDouble(
                        result -> shareLeft(result.margin().orElseThrow())))
                .toList();
    }

    /** Without random churn's, the distance is measured against the limit itself. */
    private static double shareLeft(Margin margin) {
        double room = margin.room(margin.median());
        double usual =
                margin.underRandom().map(random -> random.room(random.median())).orElse(Math.abs(margin.limit()));
        return 1 + (room - usual) / Math.max(1, Math.abs(usual));
    }

    public static void addTo(Text text, List<CheckedRow> rows) {
        List<Result> results = closestFirst(rows);
        if (results.isEmpty()) {
            return;
        }
        Margin closest = results.get(0).margin().orElseThrow();
        text.blank()
                .line(
                        "Closest calls"
                                + (closest.underRandom().isEmpty()
                                        ? ""
                                        : shareLeft(closest) < 1
                                                ? ": beside random churn, this adversary comes nearest to breaking "
                                                        + results.get(0).claim()
                                                : ": in the median run, this adversary comes no nearer to any limit than random churn"));
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("Claim", "Quantity", "Limit", "Worst", "Median run", "Under random")));
        for (Result result : results) {
            Margin margin = result.margin().orElseThrow();
            table.add(List.of(
                    result.claim().id(),
                    margin.quantity(),
                    (margin.isLeast() ? "at least " : "at most ") + Words.number(margin.limit()),
                    Words.number(margin.worst()),
                    Words.number(margin.median()),
                    margin.underRandom()
                            .map(random -> Words.number(random.median()))
                            .orElse("")));
        }
        text.headedTable(table);
    }
}
