package twosteps.model.protocol.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import twosteps.model.chance.Coins;
import twosteps.model.design.Scheme;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Point;
import twosteps.model.ring.Trajectory;

/** Alg-Routing: takes a message from swarm to swarm along its trajectory, with r copies per holder. */
public final class Routing {
    /** A short loop over so many messages fetches them at once, where sending each would wait for one after the other. */
    private static final int AIMED_TOGETHER = 256;

    private static final long ARRIVED = -1;

    private final Geometry geometry;
    private final Timetable timetable;
    private final int copiesPerHop;
    private final Rules rules;

    public Routing(Parameters parameters, Variant variant) {
        geometry = Geometry.of(parameters);
        timetable = Timetable.of(parameters);
        copiesPerHop = parameters.copiesPerHop();
        rules = Rules.of(variant);
    }

    /** A new message from the node at a position. */
    public Routed message(int sender, Point position, int round, Cargo cargo, Point target) {
        int hops = timetable.lambda();
        Trajectory trajectory = new Trajectory(position, rules.bitOrder().apply(target, hops), hops);
        return new Routed(sender, round, cargo, target, trajectory);
    }

    /** The messages that have reached their target's swarm. */
    public List<Routed> delivered(List<Routed> held, int round) {
        List<Routed> arrived = new ArrayList<>();
        for (Routed message : held.toArray(new Routed[0])) {
            if (hasArrived(message, round)) {
                arrived.add(message);
            }
        }
        return Collections.unmodifiableList(arrived);
    }

    /**
     * Sends on every message that is still under way, new ones too.
     *
     * @param ahead what the node knows of the overlay of the next round
     */
    public void forward(
            List<Routed> messages,
            Point position,
            Placement ahead,
            int round,
            Coins coins,
            Outbox.Builder<Message> out) {
        // A swarm is about a fifth of what a node knows, and one send of a route goes to all of one.
        out.expect(
                messages.size(),
                messages.size()
                        * (Math.min(copiesPerHop, ahead.size()) + ahead.size() / (4 * timetable.dilation()) + 1));
        Routed[] all = messages.toArray(new Routed[0]);
        long[] aims = new long[Math.min(all.length, AIMED_TOGETHER)];
        for (int first = 0; first < all.length; first += aims.length) {
            int count = Math.min(aims.length, all.length - first);
            for (int i = 0; i < count; i++) {
                aims[i] = hasArrived(all[first + i], round)
                        ? ARRIVED
                        : timetable.aim(all[first + i], round).units();
            }
            for (int i = 0; i < count; i++) {
                if (aims[i] != ARRIVED) {
                    send(all[first + i], aims[i], position, ahead, round, coins, out);
                }
            }
        }
    }

    private void send(
            Routed held,
            long heldAim,
            Point position,
            Placement ahead,
            int round,
            Coins coins,
            Outbox.Builder<Message> out) {
        boolean toAll = timetable.sendsToAll(held.startRound(), round);
        Routed message = toAll || round % 2 == 1
                ? held
                : rules.hopOrigin().of(held, position, timetable.hopsLeft(held.startRound(), round) + 1);
        long aim = message.isRestarted() ? timetable.aim(message, round).units() : heldAim;
        Swarm swarm = ahead.within(geometry.swarm(new Point(aim)));
        if (rules.onlyRelay().isPresent() && !swarm.isEmpty() && !timetable.isLastSend(message.startRound(), round)) {
            out.send(message, rules.onlyRelay().orElseThrow().among(swarm, new Point(aim)));
        } else if (toAll
                && timetable.scheme() == Scheme.ONE_STEP
                && message.cargo() instanceof Cargo.Sample sample
                && timetable.isLastSend(message.startRound(), round)) {
            sendToItsRecipient(message, sample.offset(), position, ahead, out);
        } else if (toAll || swarm.isEmpty()) {
            out.send(message, swarm.size(), swarm::node);
        } else {
            Coins dice = dice(coins, message);
            out.send(message, copiesPerHop, copy -> swarm.node(dice.at(copy).below(swarm.size())));
        }
    }

    /** In one-step a member does not know its own overlay, so the last holders rank the swarm. One that knows only a part would miscount. */
    private void sendToItsRecipient(
            Routed sample, int offset, Point position, Placement ahead, Outbox.Builder<Message> out) {
        int entry = Sampling.recipient(ahead, sample.target(), offset, geometry, rules);
        if (entry >= 0 && LastSend.covers(Scheme.ONE_STEP, geometry, position, sample.target())) {
            out.send(sample, ahead.node(entry));
        }
    }

    /** A holder's coins for a message: copy i goes to the rank that coin i picks. */
    public static Coins dice(Coins holder, Routed message) {
        return holder.at(message.tag());
    }

    private boolean hasArrived(Routed message, int round) {
        return round - message.startRound() >= timetable.dilation();
    }
}
