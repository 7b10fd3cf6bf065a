package twosteps.model.chance.internal.tails;

import org.apache.commons.math3.special.Gamma;

/**
 * Poisson masses, of which the other laws are quotients. At a count of 10⁹ the terms of k ln μ − μ − ln k! cancel in
 * their first ten digits, so the mass is split into its peak and the drop from there, which are both small. Commons Math
 * uses the same expansion, but only for counts that fit an int.
 */
final class Poisson {
    /** From here on four terms of Stirling's series are good to 10⁻¹⁴. */
    private static final int STIRLING_FROM = 16;

    private Poisson() {}

    static double lnMass(long k, double mean) {
        return lnMass(k, mean, Math.log(mean));
    }

    /** For a mean that may have underflowed. */
    static double lnMass(long k, double mean, double lnMean) {
        return k == 0 ? -mean : lnPeak(k) - drop((double) k, mean, lnMean);
    }

    /** The mass at k when the mean is k too. */
    static double lnPeak(long k) {
        double x = (double) k;
        if (k < STIRLING_FROM) {
            return k == 0 ? 0 : x * Math.log(x) - x - Gamma.logGamma(x + 1);
        }
        double square = x * x;
        double series = (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - 1.0 / 1680 / square) / square) / square) / x;
        return -0.5 * Math.log(2 * Math.PI * x) - series;
    }

    /** x ln(x/μ) + μ − x. Near μ the logarithm is expanded as 2 artanh(gap), whose first term takes the cancellation. */
    private static double drop(double x, double mean, double lnMean) {
        double gap = (x - mean) / (x + mean);
        if (Math.abs(gap) > 0.1) {
            return x * (Math.log(x) - lnMean) + mean - x;
        }
        double higherTerms = 0;
        for (int power = 17; power >= 3; power -= 2) {
            higherTerms = (higherTerms + 1.0 / power) * gap * gap;
        }
        return gap * (x - mean + 2 * x * higherTerms);
    }
}
