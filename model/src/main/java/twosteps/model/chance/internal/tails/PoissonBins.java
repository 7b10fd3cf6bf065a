package twosteps.model.chance.internal.tails;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * Bins with independent Poisson loads, of which some are known to be hit and the others are free. The rate is tilted
 * until the wanted total is the typical one. Its probability is then not small, so that inverting the characteristic
 * function finds it to nearly full precision.
 */
final class PoissonBins {
    /** Values of the characteristic function below e⁻³⁶ are left out. */
    private static final double NEGLIGIBLE_DECAY = 36;

    private final long hit;
    private final long free;
    private final long total;

    /** The mean number of balls beyond the first of each hit bin. The variance of the total is 1 to 1.3 times this. */
    private final double spare;

    private final double rate;

    PoissonBins(long hit, long free, long total) {
        this.hit = hit;
        this.free = free;
        this.total = total;
        // No spare balls would need the rate 0. Half a ball leaves the total typical enough.
        this.spare = Math.max(0.5, (double) (total - hit));
        // A hit bin expects between rate/2 and rate spare balls, so the root is 1 to 2 times this guess.
        double guess = spare / (double) (hit + free);
        this.rate = guess * new BrentSolver(1e-14).solve(200, factor -> spareAt(factor * guess) / spare - 1, 0.5, 3);
    }

    double rate() {
        return rate;
    }

    /**
     * The trapezoid rule on n angles is exact, but for adding the masses n, 2n, … away from the total. Here n is at
     * least ten standard deviations.
     */
    double chanceOfTotal() {
        long angles = 2 * (long) (6 * Math.sqrt(spare) + 15) + 1;
        double sum = 1;
        for (long i = 1; 2 * i < angles; i++) {
            double angle = 2 * Math.PI * i / angles;
            // The modulus of the characteristic function is at most e^−decay, here and at all wider angles.
            double decay = spare * Math.min(1, versine(angle)) / 2;
            if (decay > NEGLIGIBLE_DECAY) {
                break;
            }
            sum += 2 * centredCharacteristic(angle);
        }
        return sum / angles;
    }

    private double spareAt(double load) {
        double perHitBin =
                load < 1e-2 ? load / 2 + load * load / 12 - Math.pow(load, 4) / 720 : load / -Math.expm1(-load) - 1;
        return hit * perHitBin + free * load;
    }

    /** The real part of E exp(i · angle · (balls − total)). */
    private double centredCharacteristic(double angle) {
        Complex lnFreeBin = new Complex(-rate * versine(angle), rate * Math.sin(angle));
        Complex lnHitBin = hit == 0 ? Complex.ZERO : log1p(expm1(lnFreeBin).divide(-Math.expm1(-rate)));
        return Math.exp(hit * lnHitBin.getReal() + free * lnFreeBin.getReal())
                * Math.cos(hit * lnHitBin.getImaginary() + free * lnFreeBin.getImaginary() - total * angle);
    }

    /** 1 − cos, without cancellation at small angles. */
    private static double versine(double angle) {
        double sine = Math.sin(angle / 2);
        return 2 * sine * sine;
    }

    private static Complex expm1(Complex z) {
        double growth = Math.expm1(z.getReal());
        return new Complex(
                growth - (1 + growth) * versine(z.getImaginary()), (1 + growth) * Math.sin(z.getImaginary()));
    }

    private static Complex log1p(Complex z) {
        double x = z.getReal();
        double y = z.getImaginary();
        double lnModulus = x * x + y * y < 0.25 ? Math.log1p(x * (2 + x) + y * y) / 2 : Math.log(Math.hypot(1 + x, y));
        return new Complex(lnModulus, Math.atan2(y, 1 + x));
    }
}
