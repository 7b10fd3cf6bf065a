package twosteps.suite.internal.running;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.StatisticalSummaryValues;
import twosteps.model.lemmas.internal.CloseCalls;
import twosteps.model.lemmas.internal.Trial;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Margin;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.internal.Failures;

/** Adds up trials. Runs are added to their batch in order, and batches in order, so the sums are the same everywhere. */
public final class Totals {
    private final Map<Long, Failure> failed = new LinkedHashMap<>();
    private final Map<String, Long> situations = new TreeMap<>();
    private Optional<MarginTotals> margins = Optional.empty();
    private long runs;
    private double neglected;
    private long measured;
    private double sum;
    private double sumOfSquares;

    public void add(long seed, Trial trial, double error) {
        runs++;
        neglected += error;
        trial.closeCalls().ifPresent(calls -> marginsOf(calls.gauge()).add(calls));
        trial.failure().ifPresent(failure -> failed.put(seed, Failures.of(failure)));
        trial.situations().forEach(situation -> situations.merge(situation, 1L, Long::sum));
        trial.value().ifPresent(value -> {
            measured++;
            sum += value;
            sumOfSquares += value * value;
        });
    }

    public void add(Totals batch) {
        runs += batch.runs;
        batch.margins.ifPresent(more -> marginsOf(more.gauge()).add(more));
        neglected += batch.neglected;
        failed.putAll(batch.failed);
        batch.situations.forEach((situation, count) -> situations.merge(situation, count, Long::sum));
        measured += batch.measured;
        sum += batch.sum;
        sumOfSquares += batch.sumOfSquares;
    }

    private MarginTotals marginsOf(CloseCalls.Gauge gauge) {
        margins = margins.or(() -> Optional.of(new MarginTotals(gauge)));
        return margins.orElseThrow();
    }

    /** Empty if the claim counts nothing, or no run had anything to count. */
    public Optional<Margin> margin() {
        return margins.map(MarginTotals::margin);
    }

    /** The mean distance of the runs' closest calls from the limit, which is endless without any. */
    public double meanRoom() {
        return margins.map(MarginTotals::meanRoom).orElse(Double.POSITIVE_INFINITY);
    }

    public Tally tally() {
        return new Tally(runs, failed, situations, neglected);
    }

    /** Of the runs that measured something. The extremes are not kept. */
    public StatisticalSummary values() {
        double mean = sum / Math.max(1, measured);
        double variance = Math.max(0, sumOfSquares - sum * mean) / Math.max(1, measured - 1);
        return new StatisticalSummaryValues(mean, variance, measured, Double.NaN, Double.NaN, sum);
    }

    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("runs", runs)
                .put("neglected", neglected)
                .put("measured", measured)
                .put("sum", sum)
                .put("sumOfSquares", sumOfSquares);
        situations.forEach(json.putObject("situations")::put);
        margins.ifPresent(known -> json.set("margins", known.json()));
        ArrayNode failures = json.putArray("failed");
        failed.forEach((seed, failure) -> failures.add(Failures.write(failure).put("seed", seed)));
        return json;
    }

    public static Totals of(Field json) {
        Totals totals = new Totals();
        totals.margins = Optional.ofNullable(json.node().get("margins")).map(MarginTotals::of);
        totals.runs = json.get("runs").asLong();
        totals.neglected = json.get("neglected").node().doubleValue();
        totals.measured = json.get("measured").asLong();
        totals.sum = json.get("sum").node().doubleValue();
        totals.sumOfSquares = json.get("sumOfSquares").node().doubleValue();
        Field situations = json.get("situations");
        situations
                .names()
                .forEach(
                        name -> totals.situations.put(name, situations.get(name).asLong()));
        json.get("failed")
                .items()
                .forEach(failure -> totals.failed.put(failure.get("seed").asLong(), Failures.read(failure)));
        return totals;
    }
}
