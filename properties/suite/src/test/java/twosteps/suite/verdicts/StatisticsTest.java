package twosteps.suite.verdicts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.ValueRange;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.internal.checking.Average;
import twosteps.suite.internal.checking.Criterion;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Settings;

class StatisticsTest {
    private static final Parameters LAB = Preset.LAB.parameters();

    private static Totals totals(int failures, int runs) {
        Totals totals = new Totals();
        for (int run = 0; run < runs; run++) {
            totals.add(run, Trial.PASSED.failingIf(run < failures, () -> Violation.of("any", "")), 0);
        }
        return totals;
    }

    @ParameterizedTest
    @CsvSource({"1, 20", "7, 149", "500, 1000"})
    void theLimitsAreThoseOfClopperAndPearson(int failures, int runs) {
        ConfidenceInterval known = IntervalUtils.getClopperPearsonInterval(runs, failures, 0.99);

        assertThat(Interval.of(failures, runs, 0.005).lower()).isCloseTo(known.getLowerBound(), withinPercentage(0.01));
        assertThat(Interval.of(failures, runs, 0.005).upper()).isCloseTo(known.getUpperBound(), withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 149, 1_000_000_000})
    void theLimitsAtNoFailureAndAtAllFailuresHaveTheirClosedForms(long runs) {
        double upper = -Math.expm1(Math.log(0.005) / runs);

        assertThat(Interval.of(0, runs, 0.005).upper()).isCloseTo(upper, withinPercentage(1e-6));
        assertThat(Interval.of(runs, runs, 0.005).lower()).isCloseTo(1 - upper, within(1e-9));
    }

    @Test
    void whatAShortcutNeglectsWidensTheInterval() {
        assertThat(new Tally(10, Map.of(), Map.of(), 0.5).interval().upper())
                .isCloseTo(Interval.of(0, 10, 0.005).upper() + 0.05, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 149, SUPPORTED",
        "1, 149, SUPPORTED",
        "0, 20, INCONCLUSIVE",
        "1, 1, INCONCLUSIVE",
        "3, 149, INCONCLUSIVE",
        "10, 149, REFUTED"
    })
    void oneUnluckyRunRefutesNothingAndAFewRunsSupportNothing(int failures, int runs, Verdict verdict) {
        assertThat(new Criterion.Rarely(Bound::whp)
                        .rule(totals(failures, runs), LAB, Settings.defaults())
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void anInconclusiveRateSaysHowManyRunsWouldDecide() {
        assertThat(new Criterion.Rarely(Bound::whp)
                        .rule(totals(0, 20), LAB, Settings.defaults())
                        .evidence())
                .matches(".*about 1[01]\\d runs would decide");
    }

    @ParameterizedTest
    @CsvSource({
        "EXACT, 0.25, 250, SUPPORTED",
        "EXACT, 0.25, 100, REFUTED",
        "UPPER, 0.25, 100, SUPPORTED",
        "UPPER, 0.25, 400, REFUTED",
        "UPPER, 0.25, 0, INCONCLUSIVE",
        "UPPER, 1, 100, INCONCLUSIVE"
    })
    void aRateFitsACalculationOnlyIfItCouldHaveMissedIt(
            Bound.Kind kind, double calculated, int failures, Verdict verdict) {
        Criterion fits = new Criterion.Fits(
                1000, parameters -> new Bound(LogProbability.of(calculated), LogProbability.ONE, kind, List.of()));

        assertThat(fits.rule(totals(failures, 1000), LAB, Settings.defaults()).verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.01, 20, SUPPORTED",
        "1, 0.5, 20, INCONCLUSIVE",
        "1.2, 0.01, 20, REFUTED",
        "1, 0.01, 4, INCONCLUSIVE"
    })
    void noisyRunsThatAreRightOnAverageDoNotShowEquivalence(double mean, double noise, int runs, Verdict verdict) {
        Totals totals = new Totals();
        IntStream.range(0, runs)
                .forEach(run -> totals.add(run, Trial.PASSED.adding(mean + (run % 2 == 0 ? noise : -noise), 1), 0));

        assertThat(new Average(runs, "ratio", parameters -> ValueRange.around(1, 0.05))
                        .rule(totals, LAB, Settings.defaults())
                        .verdict())
                .isEqualTo(verdict);
    }
}
