package twosteps.suite.checks.internal;

import java.util.function.Function;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import twosteps.model.parameters.Parameters;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Ledger;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.verdicts.internal.Confidence;

/**
 * The mean of what the runs measure must lie in a range. This is the equivalence test for "equally likely": the whole
 * 99% interval has to be inside. Its limits are Student's, so they rest on the normal limit.
 *
 * @param clause says what is measured, with %s for its value
 */
public record Average(int quickRuns, String clause, Function<Parameters, Span> range) implements Standard {
    private static final int FEWEST_VALUES = 5;

    @Override
    public long runs(Parameters parameters, Settings settings) {
        return Standard.scaled(quickRuns, settings);
    }

    /** A mean outside the range has a run outside it, which serves as the witness. */
    <T> Event<T> flagging(Event<T> event) {
        return new Event<>(event.watch(), (parameters, found) -> {
            Trial trial = event.judge().apply(parameters, found);
            double value = trial.value().orElse(Double.NaN);
            return trial.failingIf(
                    range.apply(parameters).excludes(Span.around(value, 0)),
                    () -> Failure.of("out-of-range", "in this run, " + clause.replace("%s", Words.number(value))));
        });
    }

    @Override
    public Ruling rule(Ledger ledger, Parameters parameters, Settings settings) {
        StatisticalSummary values = ledger.values();
        if (values.getN() < FEWEST_VALUES) {
            return new Ruling(
                    Verdict.INCONCLUSIVE, "only " + Words.count(values.getN(), "run") + " had anything to measure");
        }
        Span allowed = range.apply(parameters);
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

    private static Span interval(StatisticalSummary values, double errorEachSide) {
        double quantile =
                new TDistribution((double) (values.getN() - 1)).inverseCumulativeProbability(1 - errorEachSide);
        return Span.around(values.getMean(), quantile * Math.sqrt(values.getVariance() / values.getN()));
    }
}
