package twosteps.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;

/** The baseline, built like the usual simulators: every copy is an event object, and a binary heap orders them. */
final class EventQueue {
    private EventQueue() {}

    private record Arrival<M>(int round, long sequence, int recipient, M message) implements Comparable<Arrival<M>> {
        @Override
        public int compareTo(Arrival<M> other) {
            return round != other.round ? Integer.compare(round, other.round) : Long.compare(sequence, other.sequence);
        }
    }

    /** The same round that {@link Network#next} computes, with the same steps, for a round without churn. */
    static <S, M> List<Step<S, M>> next(Network<S, M> network, Protocol<S, M> protocol, int round, Coins nodeCoins) {
        PriorityQueue<Arrival<M>> queue = new PriorityQueue<>();
        long sequence = 0;
        for (Outbox<M> outbox : network.sent()) {
            for (int run = 0; run < outbox.messages().size(); run++) {
                for (int copy = outbox.firstCopy(run); copy < outbox.firstCopy(run + 1); copy++) {
                    queue.add(new Arrival<>(
                            round,
                            sequence++,
                            outbox.recipient(copy),
                            outbox.messages().get(run)));
                }
            }
        }
        Roster roster = network.roster();
        List<List<M>> inboxes =
                Stream.<List<M>>generate(ArrayList::new).limit(roster.size()).toList();
        for (Arrival<M> arrival = queue.poll(); arrival != null; arrival = queue.poll()) {
            inboxes.get(roster.indexOf(arrival.recipient())).add(arrival.message());
        }
        return roster.nodes().stream()
                .map(node -> protocol.step(
                        network.state(node),
                        new Inbox<>(round, inboxes.get(roster.indexOf(node)), List.of()),
                        nodeCoins.at(node)))
                .toList();
    }
}
