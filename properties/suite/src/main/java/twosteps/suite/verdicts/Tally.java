package twosteps.suite.verdicts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import twosteps.suite.verdicts.internal.Confidence;
import twosteps.suite.verdicts.internal.Untried;

/** What a number of independent runs came to. */
public final class Tally {

    private final long runs;
    private final Map<Long, Failure> failed;
    private final Map<String, Long> situations;
    private final double neglected;

    /**
     * Sums up runs.
     *
     * @param failed the failure of each failed run by that run's own seed, in the order of the runs
     * @param situations for each situation that a claim needs, in how many runs it arose
     * @param neglected the sum over the runs of the engine's error bound
     */
    public Tally(long runs, Map<Long, Failure> failed, Map<String, Long> situations, double neglected) {
        this.runs = runs;
        this.failed = Collections.unmodifiableMap(new LinkedHashMap<>(failed));
        this.situations = Collections.unmodifiableMap(new TreeMap<>(situations));
        this.neglected = neglected;
    }

    public long runs() {
        return runs;
    }

    /** The runs without those that a break of the overlay ended before the claim was put to the test. Rates are of these. */
    public long tried() {
        return runs - situations.getOrDefault(Untried.BROKE_FIRST, 0L);
    }

    public long failures() {
        return failed.size();
    }

    /** Each failure by the seed that repeats its run alone, in the order of the runs. */
    public Map<Long, Failure> failed() {
        return failed;
    }

    /** How many runs failed in each way. */
    public Map<String, Long> kinds() {
        return failed.values().stream()
                .collect(Collectors.groupingBy(Failure::kind, TreeMap::new, Collectors.counting()));
    }

    public Map<String, Long> situations() {
        return situations;
    }

    /** The mean bound on the probability that the engine's shortcuts changed a run. */
    public double neglected() {
        return runs == 0 ? 0 : neglected / runs;
    }

    /** The two-sided 99% interval of the failure rate, widened by {@link #neglected()}. */
    public Interval interval() {
        return interval(Confidence.REPORTED_ERROR);
    }

    public Interval interval(double errorEachSide) {
        return Interval.of(failures(), tried(), errorEachSide).widenedBy(neglected());
    }
}
