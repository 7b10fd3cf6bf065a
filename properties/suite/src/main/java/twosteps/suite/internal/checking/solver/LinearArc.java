package twosteps.suite.internal.checking.solver;

import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.Coins;
import twosteps.model.lemmas.internal.geometry.Formula;
import twosteps.model.overlay.Geometry;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * One of the model's arcs as a formula. Its coefficients are measured, by calling the model's code at a few points and
 * radii. An arc at the point 2·half + bit, for the swarm radius 2·step, is {@code lengthPerStep·step + length} units
 * long, and starts at {@code perHalf·half + perBit·bit + perStep·step + halfRings·RING/2 + start}, round the ring.
 */
record LinearArc(
        long perHalf,
        long perBit,
        BigFraction perStep,
        long halfRings,
        long start,
        BigFraction lengthPerStep,
        long length) {
    /** Far below the ring, and divisible by whatever a constant of the overlay may have for a denominator. */
    private static final long PROBE = 720_720_000_000L;

    private static final int SAMPLES = 2000;
    private static final long[] CORNERS = {0, 1, 2, 3, Point.RING / 4, Point.RING / 2 - 1, Point.RING / 2, -2, -1};

    static LinearArc measure(Formula.Shape shape) {
        Geometry geometry = new Geometry(2 * PROBE);
        Arc arc = shape.at(geometry, Point.ZERO);
        Arc wider = shape.at(new Geometry(4 * PROBE), Point.ZERO);
        long shift = moved(arc, wider);
        long growth = wider.length() - arc.length();
        long origin = arc.start() - shift;
        long halfRings = Math.round(origin / (Point.RING / 2.0));
        return new LinearArc(
                moved(arc, shape.at(geometry, new Point(2))),
                moved(arc, shape.at(geometry, new Point(1))),
                new BigFraction(shift, PROBE),
                halfRings,
                origin - halfRings * (Point.RING / 2),
                new BigFraction(growth, PROBE),
                arc.length() - growth);
    }

    /** Whether the formula gives the model's very arc, at the corners of the ring and at random points and radii. */
    boolean agreesWith(Formula.Shape shape) {
        return IntStream.range(0, SAMPLES).allMatch(sample -> {
            Coins coins = Coins.seeded(sample);
            Point point = Point.wrapping(unitsOf(sample, coins.at(0)));
            long step = Math.min(
                            Point.wrapping(unitsOf(sample / CORNERS.length, coins.at(1)))
                                            .units()
                                    / 2,
                            Point.RING / 4)
                    >> (sample < CORNERS.length * CORNERS.length
                            ? 0
                            : coins.at(2).below(Point.BITS));
            return at(point, step).equals(shape.at(new Geometry(2 * step), point));
        });
    }

    private static long unitsOf(int number, Coins coins) {
        return number < CORNERS.length * CORNERS.length ? CORNERS[number % CORNERS.length] : coins.bits();
    }

    private Arc at(Point point, long step) {
        long left = perHalf * (point.units() / 2)
                + perBit * (point.units() % 2)
                + perStep.multiply(step).longValue()
                + halfRings * (Point.RING / 2)
                + start;
        BigFraction whole = lengthPerStep.multiply(step).add(length);
        boolean coversAll = whole.compareTo(new BigFraction(Point.RING)) >= 0;
        return Arc.rightOf(Point.wrapping(left), coversAll ? Point.RING : Math.max(0, whole.longValue()));
    }

    /** How far right the left end has moved, the shorter way round. */
    private static long moved(Arc from, Arc to) {
        long right = from.leftEnd().unitsTo(to.leftEnd());
        return right > Point.RING / 2 ? right - Point.RING : right;
    }
}
