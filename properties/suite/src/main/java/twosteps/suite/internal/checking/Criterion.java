package twosteps.suite.internal.checking;

import java.util.Locale;
import java.util.function.Function;
import twosteps.model.BadInputException;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.parameters.Parameters;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Interval;
import twosteps.suite.verdicts.Profile;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.verdicts.internal.Confidence;

/** What the runs must show. The number of runs is fixed before the first one, so no test here stops early. */
public sealed interface Criterion permits Criterion.Never, Criterion.Rarely, Criterion.Fits, Average {

    long MOST_RUNS = 1_000_000_000;

    long runs(Parameters parameters, Settings settings);

    Ruling rule(Totals totals, Parameters parameters, Settings settings);

    /** The share of runs that the statement allows to fail. */
    default LogProbability allowed(Parameters parameters) {
        return LogProbability.ZERO;
    }

    record Ruling(Verdict verdict, String evidence) {}

    static long scaled(int runs, Settings settings) {
        return settings.profile() == Profile.THOROUGH ? 10L * runs : runs;
    }

    private static String failed(Tally tally) {
        long untried = tally.runs() - tally.tried();
        return String.format(Locale.ROOT, "%,d of %s fail", tally.failures(), Words.count(tally.tried(), "run"))
                + (untried == 0
                        ? ""
                        : String.format(Locale.ROOT, " (%,d more broke before the claim was tried)", untried));
    }

    /**
     * A deterministic statement: one failure is an exact witness.
     *
     * @param passing what a run shows if it passes, as a clause
     */
    record Never(int quickRuns, String passing) implements Criterion {
        public Never(int quickRuns) {
            this(quickRuns, "it never fails");
        }

        @Override
        public long runs(Parameters parameters, Settings settings) {
            return scaled(quickRuns, settings);
        }

        @Override
        public Ruling rule(Totals totals, Parameters parameters, Settings settings) {
            Tally tally = totals.tally();
            return tally.failed().values().stream()
                    .findFirst()
                    .map(failure -> new Ruling(Verdict.REFUTED, failure.toString()))
                    .orElseGet(() ->
                            new Ruling(Verdict.SUPPORTED, "in " + Words.count(tally.tried(), "run") + ", " + passing));
        }
    }

    /** A run may fail with a claimed probability. */
    record Rarely(Function<Parameters, LogProbability> claimed) implements Criterion {
        /** With this many runs per 1/tolerance, the 99% limit is within the tolerance even after one failure. */
        private static final double RUNS_PER_TOLERANCE = 7.44;

        @Override
        public long runs(Parameters parameters, Settings settings) {
            double runs = Math.ceil(RUNS_PER_TOLERANCE / Defaults.tolerance(settings, parameters));
            if (runs > MOST_RUNS) {
                throw new BadInputException("this tolerance would take more than " + Words.count(MOST_RUNS, "run"));
            }
            return (long) runs;
        }

        @Override
        public Ruling rule(Totals totals, Parameters parameters, Settings settings) {
            Tally tally = totals.tally();
            LogProbability allowed = claimed.apply(parameters);
            double tolerance = Defaults.tolerance(settings, parameters);
            double lower = tally.interval(Confidence.REFUTATION_ERROR).lower();
            if (lower > allowed.value()) {
                return new Ruling(
                        Verdict.REFUTED,
                        failed(tally) + ", so the failure rate is above " + Words.rate(lower) + "; the claim allows "
                                + allowed);
            }
            if (tally.interval().upper() <= tolerance) {
                return new Ruling(
                        Verdict.SUPPORTED,
                        failed(tally) + ", so the failure rate is below "
                                + Words.rate(tally.interval().upper()));
            }
            return new Ruling(
                    Verdict.INCONCLUSIVE,
                    failed(tally) + ", so the failure rate is in " + tally.interval() + "; "
                            + advice(tally, allowed.value(), tolerance));
        }

        @Override
        public LogProbability allowed(Parameters parameters) {
            return claimed.apply(parameters);
        }

        /** How many runs would decide if the rate stayed as it is. */
        private static String advice(Tally tally, double allowed, double tolerance) {
            double rate = (double) tally.failures() / Math.max(1, tally.runs());
            for (long runs = tally.runs() + 1; runs <= MOST_RUNS; runs += 1 + runs / 20) {
                long failures = Math.round(rate * runs);
                if (Interval.of(failures, runs, Confidence.REPORTED_ERROR).upper() <= tolerance
                        || Interval.of(failures, runs, Confidence.REFUTATION_ERROR)
                                        .lower()
                                > allowed) {
                    return "about " + Words.count(runs, "run") + " would decide";
                }
            }
            return "no number of runs would decide at this tolerance";
        }
    }

    /**
     * The observed rate must fit a calculation at the same parameters: equal it if that is exact, and stay under it if
     * not. This tests the calculation, so the parameters should be ones at which the event does happen.
     */
    record Fits(int quickRuns, Function<Parameters, Bound> calculation) implements Criterion {
        @Override
        public LogProbability allowed(Parameters parameters) {
            return calculation.apply(parameters).claimed();
        }

        @Override
        public long runs(Parameters parameters, Settings settings) {
            return scaled(quickRuns, settings);
        }

        @Override
        public Ruling rule(Totals totals, Parameters parameters, Settings settings) {
            Tally tally = totals.tally();
            Bound bound = calculation.apply(parameters);
            double calculated = bound.failure().value();
            Interval certain = tally.interval(Confidence.REFUTATION_ERROR);
            String evidence = failed(tally) + "; the calculation gives a probability of " + bound.figure();
            if (certain.lower() > calculated || (bound.kind() == Bound.Kind.EXACT && certain.upper() < calculated)) {
                return new Ruling(Verdict.REFUTED, evidence);
            }
            // Under a user's own settings the event may well be too rare to see.
            boolean vacuous = calculated >= 1 || (Defaults.leaveClaimsAlone(settings) && tally.failures() == 0);
            return new Ruling(vacuous ? Verdict.INCONCLUSIVE : Verdict.SUPPORTED, evidence);
        }
    }
}
