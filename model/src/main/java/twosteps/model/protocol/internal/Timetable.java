package twosteps.model.protocol.internal;

import twosteps.model.ring.Point;

/**
 * Where a message goes in which round. It depends only on the round in which it started: even rounds hop within the
 * overlay, and odd rounds hand over to the next.
 */
public record Timetable(int lambda) {
    /** The rounds from the start until the target's swarm has the message: 2λ + 2. */
    public int dilation() {
        return 2 * lambda + 2;
    }

    /** The first and the last send go to a whole swarm, the others to r random nodes of one. */
    public boolean sendsToAll(int startRound, int round) {
        return round == startRound || isLastSend(startRound, round);
    }

    public boolean isLastSend(int startRound, int round) {
        return round - startRound == dilation() - 1;
    }

    /** The hops that remain after this round's send, which is not the last. */
    public int hopsLeft(int startRound, int round) {
        return lambda - (round / 2 - startRound / 2);
    }

    /** The point to whose swarm this round's copies go. */
    public Point aim(Routed message, int round) {
        // One constructor call for both cases lets the compiler do without the object.
        return new Point(
                isLastSend(message.startRound(), round)
                        ? message.target().units()
                        : message.unitsWith(hopsLeft(message.startRound(), round)));
    }
}
