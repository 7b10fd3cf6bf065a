package twosteps.model.chance.internal.tails;

import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.analysis.interpolation.NevilleInterpolator;

/**
 * Sums a smooth log-concave series that starts at or past its peak, from a few hundred of its terms however many
 * matter. By the Euler–Maclaurin formula the trapezoid sum over every h-th term is a power series in h², so the sums at
 * a few long strides can be extrapolated to stride one.
 */
final class FallingSeries {
    /** Terms below e⁻³⁴ of the first are left out. */
    private static final double LN_NEGLIGIBLE = -34;

    /** Below this, rounding blurs the ratios of the terms, and the first alone gives eight digits of the logarithm. */
    private static final double LN_FIRST_TERM_SUFFICES = -1e10;

    /** The terms fall by a factor of e over no fewer than this many strides. */
    private static final int STRIDES_PER_FALL = 8;

    private static final int EXTRAPOLATED_SUMS = 5;

    private FallingSeries() {}

    /** The logarithm of the sum of the terms 0..last. */
    static double lnSum(LongToDoubleFunction lnTerm, long last) {
        double lnFirst = lnTerm.applyAsDouble(0);
        if (lnFirst < LN_FIRST_TERM_SUFFICES) {
            return lnFirst;
        }
        LongToDoubleFunction lnRatio =
                index -> index > last ? Double.NEGATIVE_INFINITY : lnTerm.applyAsDouble(index) - lnFirst;
        long stride = stride(lnRatio);
        double[] ratios = LongStream.iterate(0, index -> index + stride)
                .mapToDouble(lnRatio)
                .takeWhile(ln -> ln > LN_NEGLIGIBLE)
                .map(Math::exp)
                .toArray();
        double trapezoidSum = stride == 1 ? trapezoid(ratios, 1) : extrapolated(ratios, (double) stride);
        return lnFirst + Math.log(trapezoidSum + 0.5);
    }

    private static long stride(LongToDoubleFunction lnRatio) {
        long stride = 1;
        while (lnRatio.applyAsDouble(2 * stride * STRIDES_PER_FALL) > -1) {
            stride *= 2;
        }
        return stride;
    }

    private static double extrapolated(double[] samples, double stride) {
        double[] squaredSteps = IntStream.rangeClosed(1, EXTRAPOLATED_SUMS)
                .mapToDouble(step -> step * step)
                .toArray();
        double[] sums = IntStream.rangeClosed(1, EXTRAPOLATED_SUMS)
                .mapToDouble(step -> stride * trapezoid(samples, step))
                .toArray();
        return new NevilleInterpolator().interpolate(squaredSteps, sums).value(1 / (stride * stride));
    }

    /** Counts the first sample half. */
    private static double trapezoid(double[] samples, int step) {
        double sum = samples[0] / 2;
        for (int i = step; i < samples.length; i += step) {
            sum += samples[i];
        }
        return step * sum;
    }
}
