package twosteps.model.engine;

import java.util.Locale;

/**
 * The first thing that went wrong in a run, which ends it.
 *
 * @param node whom it happened to
 * @param other the sender of the lost JOIN or the missing neighbour, and otherwise the node again. It is −1 for a member of one-step that has no neighbour at all, and so cannot know that it is one.
 * @param since the round in which the lost JOIN started, and otherwise the round again
 */
public record Break(Kind kind, int round, int node, int other, int since) {

    private static final int NOBODY = -1;

    public Break(Kind kind, int round, int node, int other) {
        this(kind, round, node, other, round);
    }

    public enum Kind {
        /** A JOIN has no live holder left. */
        LOST_JOIN,
        /** A live member lacks an edge to a live member. */
        MISSING_EDGE,
        /** No live member was asked to sponsor a fresh node. */
        FORGOTTEN_NODE,
        /** Live members were asked to sponsor a fresh node, and none had a slot left. */
        FULL_SLOTS;

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What happened, as a clause. */
    public String describe() {
        return switch (kind) {
            case LOST_JOIN ->
                "node " + node + "'s JOIN" + (other == node ? "" : ", sent by " + other + ",") + " has no live holder";
            case MISSING_EDGE ->
                "member " + node
                        + (other == NOBODY
                                ? " has no neighbour in the next overlay to hear of"
                                : " lacks its edge to member " + other);
            case FORGOTTEN_NODE -> "no live member knows fresh node " + node;
            case FULL_SLOTS -> "every live member that fresh node " + node + " asked has full slots";
        };
    }
}
