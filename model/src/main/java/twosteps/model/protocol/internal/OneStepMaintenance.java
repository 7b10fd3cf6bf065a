package twosteps.model.protocol.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.internal.Links;
import twosteps.model.protocol.Outbox;
import twosteps.model.ring.Point;

/**
 * Ours: a new overlay in every round. A member at x knows nobody in its own overlay, and in the next only the nodes around the images of x.
 * Their JOINs reach it just in time.
 */
record OneStepMaintenance(Announcing announcing, Geometry geometry, PositionHash hash) implements Maintenance {
    /** A node is a member in a round in which JOINs reach it. */
    @Override
    public Optional<Seat> seat(int node, Optional<Seat> previous, Mail mail, List<Routed> delivered, int round) {
        if (announcing.isInitial(round + 1)) {
            return previous;
        }
        Point position = hash.of(node, announcing.isInitial(round) ? 0 : round);
        Map<Integer, Point> next = new HashMap<>();
        for (Routed message : delivered) {
            if (message.cargo() instanceof Cargo.Join join && Links.hasEdge(geometry, position, join.position())) {
                next.put(join.node(), join.position());
            }
        }
        return next.isEmpty() ? Optional.empty() : Optional.of(new Seat(node, position, Placement.of(next)));
    }

    @Override
    public Placement ahead(Seat seat, Mail mail, int round) {
        return seat.view();
    }

    /** Nothing is passed on, and there is no CREATE. */
    @Override
    public void spread(Seat seat, Mail mail, List<Routed> delivered, int round, Outbox.Builder<Message> out) {}
}
