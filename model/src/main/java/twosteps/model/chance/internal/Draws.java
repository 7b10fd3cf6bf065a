package twosteps.model.chance.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import twosteps.model.chance.Coins;

/** Random choices that take more than one coin. */
public final class Draws {
    /** Keeps the probability of no success, where inversion starts, far above the smallest double. */
    private static final double LARGEST_MEAN = 500;

    /** Spares the millions of small Poisson draws of a round a distribution object each. */
    private static final double[] LN_FACTORIALS =
            IntStream.range(0, 512).mapToDouble(k -> Gamma.logGamma(k + 1.0)).toArray();

    private Draws() {}

    /** A uniform choice of min(count, size) entries, without replacement and in random order. */
    public static int[] distinct(IntList pool, int count, Coins coins) {
        int[] entries = pool.toIntArray();
        int drawn = Math.min(count, entries.length);
        for (int i = 0; i < drawn; i++) {
            IntArrays.swap(entries, i, i + coins.at(i).below(entries.length - i));
        }
        return drawn == entries.length ? entries : Arrays.copyOf(entries, drawn);
    }

    /** A draw from Bin(trials, p), in time proportional to its value. Commons Math's takes a thousand times longer. */
    public static long binomial(long trials, double p, Coins coins) {
        if (p > 0.5) {
            return trials - binomial(trials, Math.max(0, 1 - p), coins);
        }
        long part = (long) Math.min((double) trials, LARGEST_MEAN / p);
        long successes = 0;
        for (long done = 0; done < trials; done += part) {
            successes +=
                    byInversion(Math.min(part, trials - done), p, coins.at(done).fraction());
        }
        return successes;
    }

    /** A draw from Bin(trials, p) in time proportional to its standard deviation, with other coins than the above. */
    public static int largeBinomial(int trials, double p, Coins coins) {
        if (p <= 0 || p >= 1 || trials == 0) {
            return p <= 0 ? 0 : trials;
        }
        int mode = (int) Math.min(trials, (trials + 1.0) * p);
        double odds = p / (1 - p);
        double peak = new BinomialDistribution(null, trials, p).probability(mode);
        return outwards(mode, peak, k -> odds * (trials - k) / (k + 1), coins.fraction());
    }

    /** A draw from Poisson(mean), for a mean that fits an int, in time proportional to its standard deviation. */
    public static int poisson(double mean, Coins coins) {
        if (mean <= 0) {
            return 0;
        }
        int mode = (int) mean;
        double peak = mode < LN_FACTORIALS.length
                ? FastMath.exp(mode * FastMath.log(mean) - mean - LN_FACTORIALS[mode])
                : new PoissonDistribution(null, mean, 0, 0).probability(mode);
        return outwards(mode, peak, k -> mean / (k + 1), coins.fraction());
    }

    /** Inversion from the mode, to each side in turn. The step leads from the mass at k to that at k + 1. */
    private static int outwards(int mode, double peak, IntToDoubleFunction step, double quantile) {
        double rest = quantile - peak;
        double above = peak;
        double below = peak;
        for (int distance = 1; rest >= 0 && above + below > 0; distance++) {
            above *= Math.max(0, step.applyAsDouble(mode + distance - 1));
            below = distance > mode ? 0 : below / step.applyAsDouble(mode - distance);
            if (rest < above + below) {
                return rest < above ? mode + distance : mode - distance;
            }
            rest -= above + below;
        }
        return mode;
    }

    private static long byInversion(long trials, double p, double quantile) {
        double odds = p / (1 - p);
        double mass = StrictMath.exp(trials * StrictMath.log1p(-p));
        double rest = quantile;
        long successes = 0;
        while (rest >= mass && mass > 0 && successes < trials) {
            rest -= mass;
            mass *= odds * (trials - successes) / (successes + 1);
            successes++;
        }
        return successes;
    }
}
