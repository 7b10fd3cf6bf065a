package twosteps.model.churn;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import twosteps.model.ring.Point;

/**
 * What the states and messages of one round hold. A routed message never changes on its way, so it appears once, in
 * the round in which it started.
 */
public interface Contents {
    int round();

    /** The nodes that were live in that round, in the order of their ids. */
    List<Integer> nodes();

    /** Where a node was, if it was a member. */
    Optional<Point> positionOf(int node);

    /** The nodes in a member's slots, in the order of their ids. */
    List<Integer> slotsOf(int node);

    /** The JOINs that a member started. */
    List<Announcement> announcementsBy(int node);

    /** The JOINs of all members, one for each node that they are for, in the order of those nodes' ids. */
    default List<Announcement> announcements() {
        return nodes().stream()
                .flatMap(node -> announcementsBy(node).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Announcement::node))
                .toList();
    }

    /** The tokens that a member started. */
    List<Token> tokensBy(int node);

    /** A JOIN: the node will be at this position in the overlay that serves rounds 2·overlay and 2·overlay + 1. */
    record Announcement(int node, int overlay, Point position) {}

    /** A token, on its way to the node whose rank right of the target is the offset Δ, modulo their number. */
    record Token(Point target, int offset) {}
}
