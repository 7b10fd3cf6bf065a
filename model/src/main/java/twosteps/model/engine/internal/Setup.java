package twosteps.model.engine.internal;

import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Maintenance;
import twosteps.model.protocol.internal.PositionHash;

/** What a run is made from, and the independent coins that its seed gives to each party. */
public record Setup(Parameters parameters, Variant variant, long seed) {
    public Setup(Parameters parameters, long seed) {
        this(parameters, Variant.NONE, seed);
    }

    public PositionHash hash() {
        return new PositionHash(coins("positions"));
    }

    /** The coins of all nodes in a round; a node's own are the branch at its id. */
    public Coins nodeCoins(int round) {
        return coins("nodes").at(round);
    }

    public Coins coins(String party) {
        return Coins.seeded(seed).named(party);
    }

    public Maintenance maintenance() {
        return new Maintenance(parameters, variant, hash());
    }
}
