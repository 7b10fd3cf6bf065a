package twosteps.model.engine.internal.swarm;

import java.util.BitSet;
import twosteps.model.chance.Coins;
import twosteps.model.design.Scheme;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.LastSend;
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
        timetable = Timetable.of(parameters);
        copiesPerHop = parameters.copiesPerHop();
    }

    /** The only holder in the round of the start. */
    int sender(Routed message) {
        return past.stage(message.startRound()).members().listing().entryOf(message.sender());
    }

    /**
     * From a holder of each message in one round to a holder in a later one before the arrival, or {@link #LOST}. All go
     * through a round together, which keeps its overlay in the cache and lets their lookups overlap.
     */
    int[] follow(Routed[] messages, int[] holders, int from, int to) {
        if (messages.length == 0) {
            return holders;
        }
        Scouts scouts = new Scouts(messages, holders, timetable);
        for (int round = from; round < to; round++) {
            Stage stage = past.stage(round);
            Members next = past.stage(round + 1).members();
            scouts.advance(stage, next, (message, holder) -> nextHolder(message, holder, stage, next));
        }
        return scouts.holders();
    }

    /** Looks at the holder's own copies, and only if they all die at those of every holder. */
    private int nextHolder(Routed message, int holder, Stage stage, Members next) {
        int round = stage.round();
        int survivor = stage.aheadGaps().affect(stage.node(holder))
                ? reached(message, only(holder), round).nextSetBit(0)
                : firstSurvivor(message, holder, stage, next);
        return survivor == LOST && hasLiveTarget(message, round)
                ? holders(message, round + 1).nextSetBit(0)
                : survivor;
    }

    /** Whether a token's last send, which a known holder takes part in, reaches its live recipient. */
    boolean arrivesAt(Routed message, int holder, int lastSend, int recipient) {
        if (timetable.scheme() == Scheme.ONE_STEP) {
            return coversTarget(message, holder, lastSend)
                    || holders(message, lastSend).stream().anyMatch(other -> coversTarget(message, other, lastSend));
        }
        return coversTarget(message, holder, lastSend)
                || reached(message, only(holder), lastSend).get(recipient)
                || holders(message, lastSend + 1).get(recipient);
    }

    private static BitSet only(int holder) {
        BitSet holders = new BitSet();
        holders.set(holder);
        return holders;
    }

    /** Whether this holder's last send alone is sure to reach all of the target's swarm. */
    boolean coversTarget(Routed message, int holder, int round) {
        if (holder == Escort.SPARED) {
            return true;
        }
        Stage stage = past.stage(round);
        return LastSend.covers(timetable.scheme(), stage.ahead().geometry(), stage.position(holder), message.target())
                && !stage.aheadGaps().affect(stage.node(holder));
    }

    /** Every live holder in a round. */
    BitSet holders(Routed message, int round) {
        BitSet holders = only(sender(message));
        for (int sending = message.startRound(); sending < round; sending++) {
            holders = reached(message, holders, sending);
        }
        return holders;
    }

    private boolean hasLiveTarget(Routed message, int round) {
        Swarm swarm = past.stage(round).ahead().swarm(timetable.aim(message, round));
        return past.stage(round + 1).members().firstLive(swarm) >= 0;
    }

    /** A live recipient of the copies of a holder without blind spots. */
    private int firstSurvivor(Routed message, int holder, Stage stage, Members next) {
        int round = stage.round();
        Swarm swarm = stage.ahead().swarm(timetable.aim(message, round));
        int node = stage.node(holder);
        if (swarm.isEmpty()) {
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
