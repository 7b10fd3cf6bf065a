package twosteps.model.engine.internal.swarm;

import java.util.BitSet;
import twosteps.model.chance.Coins;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Point;

/**
 * Decides the fate of single messages with the very coins of the reference engine. One surviving copy proves that a
 * message lives, so it follows one, the scout, and works out all holders only when the scout's copies die.
 * Holders are entries of their round's overlay.
 */
final class Tracer {
    static final int LOST = -1;

    private final Past past;
    private final Timetable timetable;
    private final int copiesPerHop;

    Tracer(Past past, Parameters parameters) {
        this.past = past;
        timetable = new Timetable(parameters.lambda());
        copiesPerHop = parameters.copiesPerHop();
    }

    /** The only holder in the round of the start. */
    int sender(Routed message) {
        return past.stage(message.startRound()).members().listing().entryOf(message.sender());
    }

    /** From a holder in one round to a holder in a later one before the arrival, or {@link #LOST}. */
    int follow(Routed message, int holder, int from, int to) {
        int scout = holder;
        for (int round = from; round < to && scout != LOST; round++) {
            scout = firstSurvivor(message, scout, round);
            if (scout == LOST && hasLiveTarget(message, round)) {
                scout = holders(message, round + 1).nextSetBit(0);
            }
        }
        return scout;
    }

    /** Whether this holder's last send alone is sure to reach all of the target's swarm. */
    boolean coversTarget(Routed message, int holder, int round) {
        Stage stage = past.stage(round);
        return stage.ahead().geometry().swarm(message.target()).contains(stage.position(holder))
                && !stage.aheadGaps().affect(stage.node(holder));
    }

    /** Every live holder in a round. */
    BitSet holders(Routed message, int round) {
        BitSet holders = new BitSet();
        holders.set(sender(message));
        for (int sending = message.startRound(); sending < round; sending++) {
            holders = reached(message, holders, sending);
        }
        return holders;
    }

    private boolean hasLiveTarget(Routed message, int round) {
        Swarm swarm = past.stage(round).ahead().swarm(timetable.aim(message, round));
        return past.stage(round + 1).members().firstLive(swarm) >= 0;
    }

    /** A live recipient of one holder's copies. It gives up on a holder with blind spots. */
    private int firstSurvivor(Routed message, int holder, int round) {
        Stage stage = past.stage(round);
        Members next = past.stage(round + 1).members();
        Swarm swarm = stage.ahead().swarm(timetable.aim(message, round));
        int node = stage.node(holder);
        if (swarm.isEmpty() || stage.aheadGaps().affect(node)) {
            return LOST;
        }
        if (round == message.startRound()) {
            return next.firstLive(swarm);
        }
        Coins dice = Routing.dice(stage.coins().at(node), message);
        for (int copy = 0; copy < copiesPerHop; copy++) {
            int entry = swarm.entry(dice.at(copy).below(swarm.size()));
            if (next.isLive(entry)) {
                return entry;
            }
        }
        return LOST;
    }

    /** Whom the holders' copies of one round reach. Once that is every live node of the swarm, the rest change nothing. */
    private BitSet reached(Routed message, BitSet holders, int round) {
        Stage stage = past.stage(round);
        Members next = past.stage(round + 1).members();
        Point aim = timetable.aim(message, round);
        Swarm swarm = stage.ahead().swarm(aim);
        boolean toAll = timetable.sendsToAll(message.startRound(), round);
        boolean isLast = timetable.isLastSend(message.startRound(), round);
        BitSet reached = new BitSet();
        int missing = next.countLive(swarm);
        for (int holder = holders.nextSetBit(0); holder >= 0 && missing > 0; holder = holders.nextSetBit(holder + 1)) {
            int[] partial =
                    isLast || stage.aheadGaps().affect(stage.node(holder)) ? stage.knownAhead(holder, aim) : null;
            int known = partial == null ? swarm.size() : partial.length;
            Coins dice = Routing.dice(stage.coins().at(stage.node(holder)), message);
            for (int copy = 0; copy < (toAll || known == 0 ? known : copiesPerHop); copy++) {
                int rank = toAll ? copy : dice.at(copy).below(known);
                int entry = partial == null ? swarm.entry(rank) : partial[rank];
                if (next.isLive(entry) && !reached.get(entry)) {
                    reached.set(entry);
                    missing--;
                }
            }
        }
        return reached;
    }
}
