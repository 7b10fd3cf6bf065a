package twosteps.model.engine.internal;

/** Coins that the adversary must not learn in time, and that a twin run tosses afresh. */
public sealed interface Secret {
    Secret NONE = new Positions(-1);

    /** Where the nodes are in one overlay. */
    record Positions(int overlay) implements Secret {}

    /** Where the tokens of one round go, and so whom their holders ask for a slot. */
    record Tokens(int startRound) implements Secret {}
}
