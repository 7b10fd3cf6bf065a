package twosteps.model.protocol.internal;

import twosteps.model.overlay.Placement;
import twosteps.model.ring.Point;

/**
 * A member's place in the overlay of the round, and all that it knows of it.
 *
 * @param view its neighbours, itself included; some may have left. In one-step they are nodes of the next overlay.
 */
public record Seat(int node, Point position, Placement view) {}
