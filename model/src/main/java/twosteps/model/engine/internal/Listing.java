package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.protocol.internal.PositionHash;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.ring.Point;

/** One overlay, with every node that was announced for it. */
public final class Listing {
    private final Lds lds;
    private final PositionHash hash;
    private final int overlay;

    Listing(Geometry geometry, PositionHash hash, int overlay, IntList nodes) {
        this.lds = new Lds(geometry, hash.place(nodes.toIntArray(), overlay));
        this.hash = hash;
        this.overlay = overlay;
    }

    public Lds lds() {
        return lds;
    }

    public Placement placement() {
        return lds.placement();
    }

    /** A node's entry in the placement, or −1. */
    public int entryOf(int node) {
        return placement().entryOf(node, hash.of(node, overlay));
    }

    public Optional<Point> positionOf(int node) {
        return entryOf(node) < 0 ? Optional.empty() : Optional.of(hash.of(node, overlay));
    }

    /** The seat of a listed node that knows all its neighbours. */
    public Optional<Seat> seatOf(int node) {
        return positionOf(node).map(position -> new Seat(node, position, lds.viewFrom(position)));
    }

    Listing successor(int later, IntList nodes) {
        return new Listing(lds.geometry(), hash, later, nodes);
    }
}
