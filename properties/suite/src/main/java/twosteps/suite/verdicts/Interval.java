package twosteps.suite.verdicts;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.internal.Words;

/** Limits of a failure rate. */
public record Interval(double lower, double upper) {
    /**
     * The Clopper-Pearson limits. They are solved for on exact tails, since the library's own throw at 0 and at all
     * failures and lose digits at large counts.
     *
     * @param errorEachSide the probability with which each limit may be wrong: 0.005 for a two-sided 99% interval
     */
    public static Interval of(long failures, long runs, double errorEachSide) {
        if (failures < 0 || failures > runs) {
            throw new IllegalArgumentException(failures + " failures in " + runs + " runs");
        }
        double lnError = StrictMath.log(errorEachSide);
        return new Interval(
                failures == 0
                        ? 0
                        : solve(p -> new Binomial(runs, p).atLeast(failures).ln() - lnError),
                failures == runs
                        ? 1
                        : solve(p -> new Binomial(runs, p).atMost(failures).ln() - lnError));
    }

    /** Searches over the log-odds, so that rates near 0 and near 1 both keep their digits. */
    private static double solve(DoubleUnaryOperator excess) {
        return rate(new BrentSolver(1e-12).solve(500, logOdds -> excess.applyAsDouble(rate(logOdds)), -80, 36));
    }

    private static double rate(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    /** Makes room for an error of at most this much in the rate itself. */
    Interval widenedBy(double error) {
        return new Interval(Math.max(0, lower - error), Math.min(1, upper + error));
    }

    @Override
    public String toString() {
        return "[" + Words.rate(lower) + ", " + Words.rate(upper) + "]";
    }
}
