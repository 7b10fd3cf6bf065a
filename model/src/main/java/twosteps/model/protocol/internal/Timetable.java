package twosteps.model.protocol.internal;

import twosteps.model.design.Scheme;
import twosteps.model.design.internal.Trajectories;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Point;

/**
 * Where a message goes in which round. It depends only on the round in which it started. In the paper, even rounds hop within the overlay,
 * and odd rounds hand over to the next. In one-step every round does both.
 */
public record Timetable(Scheme scheme, int lambda, Trajectories trajectories) {
    public static Timetable of(Parameters parameters) {
        return new Timetable(parameters.scheme(), parameters.lambda(), Trajectories.of(parameters.overlay()));
    }

    /** The rounds from the start until the target's swarm has the message. */
    public int dilation() {
        return scheme.dilation(lambda);
    }

    public boolean hopsIn(int round) {
        return scheme == Scheme.ONE_STEP || round % 2 == 0;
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
        return lambda - (scheme == Scheme.ONE_STEP ? round - startRound + 1 : round / 2 - startRound / 2);
    }

    /** The point to whose swarm this round's copies go. */
    public Point aim(Routed message, int round) {
        // One constructor call for both cases lets the compiler do without the object.
        return new Point(
                isLastSend(message.startRound(), round)
                        ? message.target().units()
                        : message.unitsWith(hopsLeft(message.startRound(), round), trajectories));
    }
}
