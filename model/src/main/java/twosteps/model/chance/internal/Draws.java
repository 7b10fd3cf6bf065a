package twosteps.model.chance.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import twosteps.model.chance.Coins;

/** Random choices that take more than one coin. */
public final class Draws {
    /** Keeps the probability of no success, where inversion starts, far above the smallest double. */
    private static final double LARGEST_MEAN = 500;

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
