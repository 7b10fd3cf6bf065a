package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import twosteps.model.chance.internal.SplitMix;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Swarm;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routes;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Point;

/**
 * One holder of each of many messages that started together. Nearly always its first copy reaches a live node, so the
 * coins of all first copies are tossed at once, as {@link Routing#dice} would one by one.
 */
final class Scouts {
    private final Routed[] messages;
    private final Routes routes;
    private final int[] holders;
    private final long[] tags;
    private final long[] tosses;
    private final long[] aims;

    /** Finds the next holder where the first copy does not. */
    interface CloserLook {
        int after(Routed message, int holder);
    }

    Scouts(Routed[] messages, int[] holders, Timetable timetable) {
        this.messages = messages;
        this.holders = holders.clone();
        routes = new Routes(messages, timetable);
        tags = Arrays.stream(messages).mapToLong(Routed::tag).toArray();
        tosses = new long[messages.length];
        aims = new long[messages.length];
    }

    int[] holders() {
        return holders;
    }

    void advance(Stage stage, Members next, CloserLook look) {
        boolean isForwarding = stage.round() != messages[0].startRound();
        for (int i = 0; i < holders.length; i++) {
            tosses[i] = holders[i] == Tracer.LOST ? 0 : stage.node(holders[i]);
        }
        SplitMix.at(stage.coins().bits(), tosses, tosses);
        SplitMix.at(tosses, tags, tosses);
        SplitMix.at(tosses, 0, tosses);
        findFirstRecipients(stage);
        for (int i = 0; i < holders.length; i++) {
            int holder = holders[i];
            if (holder != Tracer.LOST) {
                int first = (int) tosses[i];
                boolean suffices = isForwarding
                        && first >= 0
                        && next.isLive(first)
                        && !stage.aheadGaps().affect(stage.node(holder));
                holders[i] = suffices ? first : look.after(messages[i], holder);
            }
        }
    }

    /** Replaces each toss by the entry that it picks, or by −1 in an empty swarm. */
    private void findFirstRecipients(Stage stage) {
        Lds ahead = stage.ahead();
        routes.aim(stage.round(), aims);
        for (int i = 0; i < tosses.length; i++) {
            Swarm swarm = ahead.swarm(new Point(aims[i]));
            tosses[i] = swarm.isEmpty() ? -1 : swarm.entry(SplitMix.below(tosses[i], swarm.size()));
        }
    }
}
