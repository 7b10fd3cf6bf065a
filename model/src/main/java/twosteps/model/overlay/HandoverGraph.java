package twosteps.model.overlay;

import java.util.stream.IntStream;
import twosteps.model.design.Link;
import twosteps.model.overlay.internal.Links;
import twosteps.model.ring.Point;

/**
 * The edges from one overlay to the next (Definition 5): a node has an edge to every node that shares a swarm with it.
 * Nodes that are only in the next overlay take part too, or nobody could hand a message to a newly matured node.
 */
public record HandoverGraph(Lds current, Lds next) {
    public HandoverGraph {
        if (!current.geometry().equals(next.geometry())) {
            throw new IllegalArgumentException("both overlays of a handover have the same swarm radius");
        }
    }

    /** Whether a node at a position of the current overlay has an edge to a node at a position of the next. */
    public boolean hasEdge(Point from, Point to) {
        return current.geometry().swarm(from).overlaps(next.geometry().swarm(to));
    }

    /** What a node at p knows of the next overlay. */
    public Placement viewFrom(Point p) {
        Swarm known = next.placement().within(Links.arc(next.geometry(), Link.STAY, p));
        return next.placement()
                .only(IntStream.range(0, known.size()).map(known::entry).toArray());
    }
}
