package twosteps.model.engine.internal;

import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Announcing;
import twosteps.model.protocol.internal.PositionHash;

/**
 * What a run is made from, and the independent coins that its seed gives to each party.
 *
 * @param redrawn what a twin run draws afresh, which only the swarm engine does in full
 */
public record Setup(Parameters parameters, Variant variant, long seed, Secret redrawn) {
    public Setup(Parameters parameters, Variant variant, long seed) {
        this(parameters, variant, seed, Secret.NONE);
    }

    public Setup(Parameters parameters, long seed) {
        this(parameters, Variant.NONE, seed);
    }

    public PositionHash hash() {
        return new PositionHash(
                coins("positions"), redrawn instanceof Secret.Positions positions ? positions.overlay() : -1, variant);
    }

    /** The coins of all nodes in a round; a node's own are the branch at its id. */
    public Coins nodeCoins(int round) {
        return coins("nodes").at(round);
    }

    /** The coins that decide where the tokens of a round go: the usual ones, unless those tokens are redrawn. */
    public Coins forTokensOf(int startRound, Coins usual) {
        return redrawn.equals(new Secret.Tokens(startRound)) ? usual.named("afresh") : usual;
    }

    public Coins coins(String party) {
        return Coins.seeded(seed).named(party);
    }

    public Announcing announcing() {
        return new Announcing(parameters, variant, hash());
    }
}
