package twosteps.suite.internal.checking.solver;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.Coins;
import twosteps.model.design.Link;
import twosteps.model.lemmas.internal.geometry.Formula;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.internal.Links;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * One of the model's arcs as a formula. Its coefficients are measured, by calling the model's code at a few points and radii.
 *
 * <p>A point is taken apart into the low bits that a link may drop and the rest, its <em>whole</em> part. The swarm radius is so many
 * <em>grains</em>. Each coefficient says how far the arc's start moves, or its length grows, with one of these.
 */
record LinearArc(
        long perWhole, List<Long> perBit, BigFraction perGrain, long start, BigFraction lengthPerGrain, long length) {
    /** Far below the ring, and divisible by whatever a constant of the overlay may have for a denominator. */
    private static final long PROBE = 720_720_000L;

    private static final int SAMPLES = 2000;
    private static final long[] CORNERS = {0, 1, 2, 3, Point.RING / 4, Point.RING / 2 - 1, Point.RING / 2, -2, -1};

    static int lowBits(List<Link> links) {
        return links.stream()
                .mapToInt(link -> Integer.numberOfTrailingZeros(link.divisor()))
                .max()
                .orElseThrow();
    }

    static LinearArc measure(Formula.Shape shape, List<Link> links) {
        Geometry geometry = new Geometry(Links.grain(links) * PROBE, links);
        Arc arc = shape.at(geometry, Point.ZERO);
        Arc wider = shape.at(new Geometry(2 * geometry.swarmRadius(), links), Point.ZERO);
        long shift = moved(arc, wider);
        long growth = wider.length() - arc.length();
        IntFunction<Long> perBit = bit -> moved(arc, shape.at(geometry, new Point(1L << bit)));
        return new LinearArc(
                perBit.apply(lowBits(links)),
                IntStream.range(0, lowBits(links)).mapToObj(perBit).toList(),
                new BigFraction(shift, PROBE),
                Point.wrapping(arc.start() - shift).units(),
                new BigFraction(growth, PROBE),
                arc.length() - growth);
    }

    /** Whether the formula gives the model's very arc, at the corners of the ring and at random points and radii. */
    boolean agreesWith(Formula.Shape shape, List<Link> links) {
        int grain = Links.grain(links);
        return IntStream.range(0, SAMPLES).allMatch(sample -> {
            Coins coins = Coins.seeded(sample);
            Point point = Point.wrapping(unitsOf(sample, coins.at(0)));
            long radius = Math.min(
                    Point.wrapping(unitsOf(sample / CORNERS.length, coins.at(1)))
                            .units(),
                    Point.RING / 2);
            int halvings =
                    sample < CORNERS.length * CORNERS.length ? 0 : coins.at(2).below(Point.BITS);
            long grains = (radius / grain) >> halvings;
            return at(point, grains).equals(shape.at(new Geometry(grain * grains, links), point));
        });
    }

    private static long unitsOf(int number, Coins coins) {
        return number < CORNERS.length * CORNERS.length ? CORNERS[number % CORNERS.length] : coins.bits();
    }

    private Arc at(Point point, long grains) {
        long left = perWhole * (point.units() >> perBit.size())
                + times(perGrain, grains).longValue()
                + start;
        for (int bit = 0; bit < perBit.size(); bit++) {
            left += perBit.get(bit) * ((point.units() >> bit) & 1);
        }
        return Arc.rightOf(
                Point.wrapping(left),
                times(lengthPerGrain, grains)
                        .add(BigInteger.valueOf(length))
                        .max(BigInteger.ZERO)
                        .min(BigInteger.valueOf(Point.RING))
                        .longValue());
    }

    private static BigInteger times(BigFraction factor, long grains) {
        return factor.getNumerator().multiply(BigInteger.valueOf(grains)).divide(factor.getDenominator());
    }

    /** How far right the left end has moved, the shorter way round. */
    private static long moved(Arc from, Arc to) {
        long right = from.leftEnd().unitsTo(to.leftEnd());
        return right > Point.RING / 2 ? right - Point.RING : right;
    }
}
