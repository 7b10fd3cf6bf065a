package twosteps.suite.generators;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import twosteps.model.overlay.Geometry;
import twosteps.model.ring.Bit;
import twosteps.model.ring.Point;

/**
 * Where a node sits relative to a point of interest, so that it stays on an arc's end while the point shrinks.
 *
 * @param anchor 0 for anywhere; 1, 2 and 3 for near the point and its two halves
 * @param quarterRadii the distance from there, in quarters of the swarm radius
 * @param nudge a few units more
 */
record Spot(int anchor, int quarterRadii, int nudge, Point anywhere) {
    static Arbitrary<Spot> arbitrary(Arbitrary<Point> points) {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 3),
                        Arbitraries.of(0, 4, -4, 4, -4, 1, -1, 3, -3, 6, -6, 8, -8),
                        Arbitraries.integers().between(-1, 1),
                        points)
                .as(Spot::new);
    }

    Point near(Point point, Geometry geometry) {
        long offset = geometry.swarmRadius() / 2 * (quarterRadii / 2)
                + geometry.swarmRadius() / 4 * (quarterRadii % 2)
                + nudge;
        return switch (anchor) {
            case 1 -> point.plus(offset);
            case 2 -> point.shiftIn(Bit.ZERO).plus(offset);
            case 3 -> point.shiftIn(Bit.ONE).plus(offset);
            default -> anywhere;
        };
    }
}
