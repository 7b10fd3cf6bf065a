package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.ring.Point;

/**
 * Who is live in one round, and what each of them knows.
 *
 * @param ahead the overlay of the next round
 * @param viewGaps what members lack of this overlay
 * @param aheadGaps what they lack of the overlay of the next round
 * @param coins the coins of all nodes
 */
record Stage(
        int round,
        Members members,
        Lds ahead,
        boolean isHandover,
        BlindSpots viewGaps,
        BlindSpots aheadGaps,
        Coins coins) {
    int node(int entry) {
        return members.placement().node(entry);
    }

    Point position(int entry) {
        return members.placement().position(entry);
    }

    /** The nodes around a point of the next round's overlay, as far as the member with this entry knows them. */
    int[] knownAhead(int entry, Point point) {
        Swarm swarm = ahead.swarm(point);
        Point own = position(entry);
        return IntStream.range(0, swarm.size())
                .filter(rank -> isHandover
                        ? ahead.hasEdge(swarm.position(rank), own)
                        : ahead.hasEdge(own, swarm.position(rank)))
                .filter(rank -> !aheadGaps.hide(node(entry), swarm.node(rank)))
                .map(swarm::entry)
                .toArray();
    }

    /** What the member with this entry knows of this overlay. */
    Seat seat(int entry) {
        Placement listed = members.placement();
        int[] known = Arrays.stream(listed.entriesWithin(ahead.geometry().neighbourhood(position(entry))))
                .filter(other -> !viewGaps.hide(node(entry), listed.node(other)))
                .toArray();
        return new Seat(node(entry), position(entry), listed.only(known));
    }
}
