package twosteps.suite.internal.checking;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.ValueRange;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.parameters.Parameters;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.verdicts.internal.Confidence;

/**
 * The mean of what the runs measure must lie in a range. This is the equivalence test for "equally likely": the whole
 * 99% interval has to be inside. Its limits are Student's, so they rest on the normal limit.
 *
 * @param clause says what is measured, with %s for its value
 */
public record Average(int quickRuns, String clause, Function<Parameters, ValueRange> range) implements Criterion {
    private static final int FEWEST_VALUES = 5;

    @Override
    public long runs(Parameters parameters, Settings settings) {
        return Criterion.scaled(quickRuns, settings);
    }

    /** A mean outside the range has a run outside it, which serves as the witness. */
    Event<?> flagging(Event<?> event) {
        return event.then(
                (parameters, trial) -> {
                    double value = trial.value().orElse(Double.NaN);
                    return trial.failingIf(
                            range.apply(parameters).excludes(ValueRange.around(value, 0)),
                            () -> Violation.of(
                                    "out-of-range", "in this run, " + clause.replace("%s", Words.number(value))));
                },
                List.of());
    }

    /** A ratio that must be 1, within a margin. */
    static Average nearOne(int quickRuns, String clause, double margin) {
        return new Average(quickRuns, clause, parameters -> ValueRange.around(1, margin));
    }

    /** A mean that must not exceed a calculated one, nor fall far short of it. */
    static Average upTo(int quickRuns, String clause, ToDoubleFunction<Parameters> calculated, int shortfall) {
        return new Average(
                quickRuns,
                clause,
                given -> new ValueRange(calculated.applyAsDouble(given) / shortfall, calculated.applyAsDouble(given)));
    }

    @Override
    public Ruling rule(Totals totals, Parameters parameters, Settings settings) {
        StatisticalSummary values = totals.values();
        boolean isLarge = Footprint.engineFor(settings.engine(), parameters) == Engine.LARGE;
        if (values.getN() < (isLarge ? SampledRuns.QUICK_LARGE_RUNS : FEWEST_VALUES)) {
            return new Ruling(
                    Verdict.INCONCLUSIVE, "only " + Words.count(values.getN(), "run") + " had anything to measure");
        }
        ValueRange allowed = range.apply(parameters);
        String evidence = "in " + Words.count(values.getN(), "run") + ", "
                + clause.replace(
                        "%s", interval(values, Confidence.REPORTED_ERROR).toString()) + "; the check allows " + allowed;
        if (allowed.excludes(interval(values, Confidence.REFUTATION_ERROR))) {
            return new Ruling(Verdict.REFUTED, evidence);
        }
        return new Ruling(
                allowed.contains(interval(values, Confidence.REPORTED_ERROR))
                        ? Verdict.SUPPORTED
                        : Verdict.INCONCLUSIVE,
                evidence);
    }

    private static ValueRange interval(StatisticalSummary values, double errorEachSide) {
        double quantile =
                new TDistribution((double) (values.getN() - 1)).inverseCumulativeProbability(1 - errorEachSide);
        return ValueRange.around(values.getMean(), quantile * Math.sqrt(values.getVariance() / values.getN()));
    }
}
