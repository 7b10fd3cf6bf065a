package twosteps.model.overlay;

import java.util.Arrays;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** A Linearized DeBruijn Swarm (Definition 3): each node has an edge to every node in its neighbourhood. */
public record Lds(Geometry geometry, Placement placement) {
    /** S(p). */
    public Swarm swarm(Point p) {
        return placement.within(geometry.swarm(p));
    }

    /** S^L(p). */
    public Swarm leftHalf(Point p) {
        return placement.within(geometry.leftHalf(p));
    }

    /** S^R(p). */
    public Swarm rightHalf(Point p) {
        return placement.within(geometry.rightHalf(p));
    }

    /** Whether a node at one position has an edge to a node at another. */
    public boolean hasEdge(Point from, Point to) {
        return geometry.neighbourhood(from).contains(to);
    }

    /** The entries whose neighbourhood holds p, each once. */
    public int[] entriesWithEdgeTo(Point p) {
        // Doubling undoes a de Bruijn step, up to the bit that halving dropped.
        Arc doubled = Arc.around(p.plus(p.units()), 3 * geometry.swarmRadius() + 1);
        return Arrays.stream(placement.entriesWithin(
                        new Neighbourhood(geometry.neighbourhood(p).list(), doubled, doubled)))
                .filter(entry -> hasEdge(placement.position(entry), p))
                .toArray();
    }

    /** What a node at p knows when the overlay is complete. */
    public Placement viewFrom(Point p) {
        return placement.only(placement.entriesWithin(geometry.neighbourhood(p)));
    }
}
