package twosteps.suite.runs.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Tally;

/** Adds up trials in the order of their runs, which makes the sums the same on any number of threads. */
public final class Ledger {
    private final Map<Long, Failure> failed = new LinkedHashMap<>();
    private final Map<String, Long> situations = new TreeMap<>();
    private final SummaryStatistics values = new SummaryStatistics();
    private long runs;
    private double neglected;

    public void add(long seed, Trial trial, double error) {
        runs++;
        neglected += error;
        trial.failure().ifPresent(failure -> failed.put(seed, failure));
        trial.situations().forEach(situation -> situations.merge(situation, 1L, Long::sum));
        trial.value().ifPresent(values::addValue);
    }

    public Tally tally() {
        return new Tally(runs, failed, situations, neglected);
    }

    /** Of the runs that measured something. */
    public StatisticalSummary values() {
        return values.getSummary();
    }
}
