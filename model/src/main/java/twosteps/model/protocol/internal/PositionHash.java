package twosteps.model.protocol.internal;

import twosteps.model.chance.Coins;
import twosteps.model.overlay.Placement;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Point;

/** h: where each node is in each overlay. Every node knows it, and the adversary never does. */
public final class PositionHash {
    private final Coins coins;

    private final int redrawn;
    private final boolean moves;

    /** The positions of the redrawn overlay come from other coins. It is −1 outside twin runs. */
    public PositionHash(Coins coins, int redrawn, Variant variant) {
        moves = variant != Variant.FIXED_POSITIONS;
        this.coins = coins;
        this.redrawn = redrawn;
    }

    public Point of(int node, int overlay) {
        return Point.wrapping(coins.at(overlay == redrawn || (!moves && redrawn >= 0) ? -1 : moves ? overlay : 0)
                .at(node)
                .bits());
    }

    public Placement place(int[] nodes, int overlay) {
        return Placement.of(nodes, node -> of(node, overlay));
    }
}
