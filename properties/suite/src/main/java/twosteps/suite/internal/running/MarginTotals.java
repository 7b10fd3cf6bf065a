package twosteps.suite.internal.running;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import twosteps.model.lemmas.internal.CloseCalls;
import twosteps.suite.internal.Json;
import twosteps.suite.verdicts.Margin;

/** Adds up the close calls of runs. */
final class MarginTotals {
    /** Rounding bounds the different values that a long campaign keeps. */
    private static final MathContext KEPT_DIGITS = new MathContext(6);

    private final CloseCalls.Gauge gauge;
    private final SortedMap<Double, Long> runsByClosest = new TreeMap<>();
    private final SortedMap<Integer, Sum> byRound = new TreeMap<>();

    private record Sum(double worst, double total, long runs) {}

    MarginTotals(CloseCalls.Gauge gauge) {
        this.gauge = gauge;
    }

    CloseCalls.Gauge gauge() {
        return gauge;
    }

    void add(CloseCalls run) {
        run.newestFirst().forEach(call -> add(call.round(), new Sum(call.value(), call.value(), 1)));
        runsByClosest.merge(
                BigDecimal.valueOf(run.closestSince(0).orElseThrow().value())
                        .round(KEPT_DIGITS)
                        .doubleValue(),
                1L,
                Long::sum);
    }

    void add(MarginTotals batch) {
        batch.byRound.forEach(this::add);
        batch.runsByClosest.forEach((closest, runs) -> runsByClosest.merge(closest, runs, Long::sum));
    }

    private void add(int round, Sum more) {
        byRound.merge(
                round,
                more,
                (one, other) -> new Sum(
                        gauge.closer(one.worst(), other.worst()),
                        one.total() + other.total(),
                        one.runs() + other.runs()));
    }

    private long runs() {
        return runsByClosest.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Of the runs' closest calls. */
    double meanRoom() {
        return runsByClosest.entrySet().stream()
                        .mapToDouble(each -> gauge.room(each.getKey()) * each.getValue())
                        .sum()
                / runs();
    }

    Margin margin() {
        long below = (runs() - (gauge.isLeast() ? 1 : 0)) / 2;
        double median = 0;
        for (Iterator<Map.Entry<Double, Long>> values = runsByClosest.entrySet().iterator(); below >= 0; ) {
            Map.Entry<Double, Long> value = values.next();
            median = value.getKey();
            below -= value.getValue();
        }
        return new Margin(
                gauge.quantity(),
                gauge.limit(),
                gauge.isLeast(),
                byRound.values().stream().map(Sum::worst).reduce(gauge::closer).orElseThrow(),
                median,
                runs(),
                byRound.entrySet().stream()
                        .map(each -> new Margin.InRound(
                                each.getKey(),
                                each.getValue().worst(),
                                each.getValue().total() / each.getValue().runs()))
                        .toList(),
                Optional.empty());
    }

    ObjectNode json() {
        ObjectNode json = Json.object()
                .put("quantity", gauge.quantity())
                .put("limit", gauge.limit())
                .put("isLeast", gauge.isLeast());
        runsByClosest.forEach((closest, runs) ->
                json.withArrayProperty("closest").addArray().add(closest).add(runs));
        byRound.forEach((round, sum) -> json.withArrayProperty("rounds")
                .addArray()
                .add(round)
                .add(sum.worst())
                .add(sum.total())
                .add(sum.runs()));
        return json;
    }

    static MarginTotals of(JsonNode json) {
        MarginTotals totals = new MarginTotals(new CloseCalls.Gauge(
                json.path("quantity").asText(),
                json.path("limit").doubleValue(),
                json.path("isLeast").booleanValue()));
        json.path("closest")
                .forEach(row -> totals.runsByClosest.put(
                        row.path(0).doubleValue(), row.path(1).longValue()));
        json.path("rounds")
                .forEach(row -> totals.add(
                        row.path(0).intValue(),
                        new Sum(
                                row.path(1).doubleValue(),
                                row.path(2).doubleValue(),
                                row.path(3).longValue())));
        return totals;
    }
}
