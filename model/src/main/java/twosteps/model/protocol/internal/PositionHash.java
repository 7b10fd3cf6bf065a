package twosteps.model.protocol.internal;

import twosteps.model.chance.Coins;
import twosteps.model.overlay.Placement;
import twosteps.model.ring.Point;

/** h: where each node is in each overlay. Every node knows it, and the adversary never does. */
public final class PositionHash {
    private final Coins coins;

    public PositionHash(Coins coins) {
        this.coins = coins;
    }

    public Point of(int node, int overlay) {
        return Point.wrapping(coins.at(overlay).at(node).bits());
    }

    public Placement place(int[] nodes, int overlay) {
        return Placement.of(nodes, node -> of(node, overlay));
    }
}
