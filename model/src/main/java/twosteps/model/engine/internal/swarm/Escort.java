package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twosteps.model.design.Scheme;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.LastSend;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routes;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * Takes messages that started together through some rounds. Few of them ever meet a thin swarm. While the risk of losing
 * any other is negligible, only those few are traced.
 */
final class Escort {
    /** In place of a scout: the message has not been traced, and counts as alive. */
    static final int SPARED = -2;

    private final Past past;
    private final Tracer tracer;
    private final Timetable timetable;
    private final long sliver;
    private double neglected;

    Escort(Past past, Parameters parameters) {
        this.past = past;
        tracer = new Tracer(past, parameters);
        sliver = LastSend.sliver(parameters);
        timetable = Timetable.of(parameters);
    }

    static int[] atTheStart(int messages) {
        int[] scouts = new int[messages];
        Arrays.fill(scouts, SPARED);
        return scouts;
    }

    Tracer tracer() {
        return tracer;
    }

    /** The risk of all that it has spared. */
    double neglected() {
        return neglected;
    }

    /** As {@link Tracer#follow}. Every holder of a message that is still spared in its last send covers its target. */
    int[] follow(Routed[] messages, int[] scouts, int from, int to) {
        if (messages.length == 0 || from == to) {
            return scouts;
        }
        int start = messages[0].startRound();
        double risk = past.lossOutsideThinSwarms(start, to) * messages.length;

        IntPredicate mustTrace = i -> true;
        if (risk <= Risk.NEGLIGIBLE) {
            neglected += risk;
            boolean[] exposed = exposed(messages, from, to);
            mustTrace = i -> exposed[i];
        }
        int[] next = scouts.clone();
        int[] known =
                IntStream.range(0, scouts.length).filter(i -> scouts[i] >= 0).toArray();
        trace(messages, known, next, from, to);
        int[] newlyExposed = IntStream.range(0, scouts.length)
                .filter(i -> scouts[i] == SPARED)
                .filter(mustTrace)
                .toArray();
        Arrays.stream(newlyExposed).forEach(i -> next[i] = tracer.sender(messages[i]));
        trace(messages, newlyExposed, next, start, to);
        return next;
    }

    private void trace(Routed[] messages, int[] chosen, int[] scouts, int from, int to) {
        int[] after = tracer.follow(
                Arrays.stream(chosen).mapToObj(i -> messages[i]).toArray(Routed[]::new),
                Arrays.stream(chosen).map(i -> scouts[i]).toArray(),
                from,
                to);
        for (int i = 0; i < chosen.length; i++) {
            scouts[chosen[i]] = after[i];
        }
    }

    /** Which messages may meet a thin swarm, a sender with a blind spot, or a holder outside the target's swarm. */
    boolean[] exposed(Routed[] messages, int from, int to) {
        int start = messages[0].startRound();
        boolean[] exposed = new boolean[messages.length];
        long[] aims = new long[messages.length];
        Routes routes = new Routes(messages, timetable);
        for (int i = 0; i < messages.length && from == start; i++) {
            exposed[i] = past.stage(start).aheadGaps().affect(messages[i].sender());
        }
        for (int round = from; round < to; round++) {
            if (round == from || timetable.hopsIn(round)) {
                routes.aim(round, aims);
            }
            past.thinSwarms(round + 1).mark(aims, exposed);
        }
        Lds last = past.stage(to).members().lds();
        for (int i = 0; i < messages.length && timetable.isLastSend(start, to); i++) {
            Swarm holding = last.swarm(new Point(aims[i]));
            Swarm covering = timetable.scheme() == Scheme.TWO_STEP
                    ? last.swarm(messages[i].target())
                    : last.placement()
                            .within(Arc.around(
                                    new Point(aims[i]),
                                    Math.max(0, last.geometry().swarmRadius() - sliver)));
            exposed[i] |=
                    holding.isEmpty() || holding.size() != covering.size() || holding.entry(0) != covering.entry(0);
        }
        return exposed;
    }
}
