package twosteps.model.overlay;

import twosteps.model.overlay.internal.Links;
import twosteps.model.overlay.internal.Stretches;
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
        return Links.hasEdge(geometry, from, to);
    }

    /** The entries whose neighbourhood holds p, each once. */
    public int[] entriesWithEdgeTo(Point p) {
        return Stretches.entries(Stretches.withEdgeTo(this, p)).toArray();
    }

    /** What a node at p knows when the overlay is complete. */
    public Placement viewFrom(Point p) {
        return placement.only(placement.entriesWithin(geometry.neighbourhood(p)));
    }
}
