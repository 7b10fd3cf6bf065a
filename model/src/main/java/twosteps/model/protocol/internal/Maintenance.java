package twosteps.model.protocol.internal;

import java.util.List;
import java.util.Optional;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Placement;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Variant;

/** How members learn of the overlays that JOINs announce. This is where the protocols differ most. */
sealed interface Maintenance permits TwoStepMaintenance, OneStepMaintenance {
    static Maintenance of(Parameters parameters, Variant variant, PositionHash hash) {
        Announcing announcing = new Announcing(parameters, variant, hash);
        return switch (parameters.scheme()) {
            case TWO_STEP -> new TwoStepMaintenance(announcing, Geometry.of(parameters), hash, variant);
            case ONE_STEP -> new OneStepMaintenance(announcing, Geometry.of(parameters), hash);
        };
    }

    Announcing announcing();

    /** A node's seat in this round, if it is a member. */
    Optional<Seat> seat(int node, Optional<Seat> previous, Mail mail, List<Routed> delivered, int round);

    /** What a member knows of the overlay of the next round. */
    Placement ahead(Seat seat, Mail mail, int round);

    /** Tells others what a member has learnt of the next overlay. */
    void spread(Seat seat, Mail mail, List<Routed> delivered, int round, Outbox.Builder<Message> out);
}
