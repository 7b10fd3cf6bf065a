package twosteps.model.ring;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A point of the ring.
 *
 * @param units its distance from 0, in steps of 2⁻⁶²
 */
public record Point(long units) implements Comparable<Point> {
    public static final int BITS = 62;

    /** The circumference, in units. */
    public static final long RING = 1L << BITS;

    public static final Point ZERO = new Point(0);

    public Point {
        if (units >>> BITS != 0) {
            throw new IllegalArgumentException(units + " units is not on the ring");
        }
    }

    /** The point at a fraction in [0, 1). */
    public static Point at(double fraction) {
        if (!(fraction >= 0 && fraction < 1)) {
            throw new IllegalArgumentException(fraction + " is not in [0, 1)");
        }
        return new Point((long) (fraction * RING));
    }

    /** The point that any number of units leads to from 0. Random bits give a uniform point. */
    public static Point wrapping(long units) {
        return new Point(units & (RING - 1));
    }

    /** Moves right, or left for a negative offset, across 0/1 if need be. */
    public Point plus(long offset) {
        return wrapping(units + offset);
    }

    /** How far right one has to go to reach the other point. */
    public long unitsTo(Point other) {
        return (other.units - units) & (RING - 1);
    }

    /** The paper's d: the length of the shorter way round. */
    public long distanceTo(Point other) {
        return Math.min(unitsTo(other), other.unitsTo(this));
    }

    /** The de Bruijn step (x + bit) / 2. */
    public Point shiftIn(Bit bit) {
        return new Point((units >>> 1) | (bit == Bit.ONE ? RING / 2 : 0));
    }

    /** A binary digit; place 1 is the most significant. */
    public Bit bit(int place) {
        return (units >>> (BITS - place) & 1) == 0 ? Bit.ZERO : Bit.ONE;
    }

    public double fraction() {
        return (double) units / RING;
    }

    @Override
    public int compareTo(Point other) {
        return Long.compare(units, other.units);
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(units)
                .divide(BigDecimal.valueOf(RING), 6, RoundingMode.DOWN)
                .toPlainString();
    }
}
