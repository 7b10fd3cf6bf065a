package twosteps.model.chance.internal.tails;

import java.util.function.LongToDoubleFunction;

/**
 * The tails of a count that is distributed like a sum of independent bits, so that its masses are log-concave and peak
 * within one of the mean. The tail that leads away from the mean is summed, and the other is its complement.
 *
 * @param lnMass asked only from lowest to highest, and only if those differ
 */
record Tails(long lowest, long highest, double mean, LongToDoubleFunction lnMass) {
    /** Above this mass, the logarithm is too near 0 to keep its relative accuracy. */
    private static final double LN_NEARLY_CERTAIN = Math.log(0.9);

    LogProbability exactly(long k) {
        if (k < lowest || k > highest) {
            return LogProbability.ZERO;
        }
        if (lowest == highest) {
            return LogProbability.ONE;
        }
        double ln = lnMass.applyAsDouble(k);
        return ln > LN_NEARLY_CERTAIN ? atMost(k - 1).plus(atLeast(k + 1)).complement() : LogProbability.ofLn(ln);
    }

    LogProbability atMost(long k) {
        if (k < lowest || k >= highest) {
            return k < lowest ? LogProbability.ZERO : LogProbability.ONE;
        }
        return isAboveMean(k + 1) ? upwardsFrom(k + 1).complement() : downwardsFrom(k);
    }

    LogProbability atLeast(long k) {
        if (k <= lowest || k > highest) {
            return k > highest ? LogProbability.ZERO : LogProbability.ONE;
        }
        return isAboveMean(k) ? upwardsFrom(k) : downwardsFrom(k - 1).complement();
    }

    private boolean isAboveMean(long k) {
        return k - mean > 0.5;
    }

    private LogProbability upwardsFrom(long k) {
        return LogProbability.ofLn(FallingSeries.lnSum(step -> lnMass.applyAsDouble(k + step), highest - k));
    }

    private LogProbability downwardsFrom(long k) {
        return LogProbability.ofLn(FallingSeries.lnSum(step -> lnMass.applyAsDouble(k - step), k - lowest));
    }
}
