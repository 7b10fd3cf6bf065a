package twosteps.suite.generators;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import twosteps.model.design.Link;
import twosteps.model.overlay.Geometry;
import twosteps.model.ring.Point;

/**
 * Where a node sits relative to a point of interest, so that it stays on an arc's end while the point shrinks.
 *
 * @param anchor 0 for anywhere; from 1 on for near the point's image under a link
 * @param quarterRadii the distance from there, in quarters of the swarm radius
 * @param nudge a few units more
 */
record Spot(int anchor, int quarterRadii, int nudge, Point anywhere) {
    static Arbitrary<Spot> arbitrary(Arbitrary<Point> points, int links) {
        return Combinators.combine(
                        Arbitraries.integers().between(0, links),
                        Arbitraries.of(0, 4, -4, 4, -4, 1, -1, 3, -3, 6, -6, 8, -8),
                        Arbitraries.integers().between(-1, 1),
                        points)
                .as(Spot::new);
    }

    Point near(Point point, Geometry geometry, List<Link> links) {
        long offset = geometry.swarmRadius() / 2 * (quarterRadii / 2)
                + geometry.swarmRadius() / 4 * (quarterRadii % 2)
                + nudge;
        return anchor == 0 ? anywhere : links.get(anchor - 1).imageOf(point).plus(offset);
    }
}
