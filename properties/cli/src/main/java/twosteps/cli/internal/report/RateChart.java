package twosteps.cli.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import twosteps.cli.internal.SweepPoint;
import twosteps.model.parameters.Parameter;

/** A sweep's failure rates beside their bounds, with a curve for each value of the second parameter. */
public final class RateChart {
    private RateChart() {}

    public static void addTo(Outcome outcome, List<Parameter> varied, List<SweepPoint> points) {
        Parameter x = varied.get(0);
        Chart chart = new Chart(
                        outcome,
                        "Failure rate of " + points.get(0).runs().claim(),
                        x.key(),
                        "share of runs, with 99% interval")
                .logarithmic(x == Parameter.N, false);
        Map<String, List<SweepPoint>> curves = points.stream()
                .sorted(Comparator.comparingDouble(point -> point.value(x)))
                .collect(Collectors.groupingBy(
                        point ->
                                varied.size() == 1 ? "" : ", " + varied.get(1).key() + "=" + point.label(varied.get(1)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        int colour = 0;
        for (Map.Entry<String, List<SweepPoint>> curve : curves.entrySet()) {
            chart.with(
                    "observed" + curve.getKey(),
                    Chart.Style.POINTS,
                    colour,
                    curve.getValue().stream()
                            .map(point -> List.of(
                                    point.value(x),
                                    point.rate(),
                                    point.runs().tally().interval().lower(),
                                    point.runs().tally().interval().upper()))
                            .toList());
            chart.with(
                    "calculated" + curve.getKey(),
                    Chart.Style.LIMIT,
                    colour++,
                    curve.getValue().stream()
                            .flatMap(point ->
                                    point
                                            .bound()
                                            .map(bound -> List.of(point.value(x), Math.pow(10, bound.log10Failure())))
                                            .stream())
                            .toList());
        }
    }
}
