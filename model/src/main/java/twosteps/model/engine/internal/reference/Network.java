package twosteps.model.engine.internal.reference;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Topology;
import twosteps.model.engine.internal.Churn;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;

/** The state of every live node and the copies in flight, for any protocol. Nodes are numbered as in the roster. */
public final class Network<S, M> {
    private final Roster roster;
    private final List<S> states;
    private final Sent<M> sent;

    private Network(Roster roster, List<S> states, Sent<M> sent) {
        this.roster = roster;
        this.states = Collections.unmodifiableList(states);
        this.sent = sent;
    }

    public static <S, M> Network<S, M> of(Roster roster, IntFunction<S> initialState) {
        return new Network<>(
                roster, roster.nodes().stream().map(initialState::apply).toList(), Sent.nothing());
    }

    /** The survivors receive what was sent last round, also by nodes just removed; they compute; they send. */
    public Network<S, M> next(Protocol<S, M> protocol, Churn churn, Coins nodeCoins) {
        return next(protocol, churn, nodeCoins, node -> 0);
    }

    /** The same. The nodes compute in the order of a key, which saves time if it puts those with the same messages together. */
    public Network<S, M> next(Protocol<S, M> protocol, Churn churn, Coins nodeCoins, IntToLongFunction nearness) {
        Roster live = churn.roster();
        Post<M> post = new Post<>(sent, live);
        Map<Integer, List<Integer>> joiners = churn.joinersByHost();
        Int2ObjectMap<S> nextStates = new Int2ObjectOpenHashMap<>(live.size());
        Sent.Builder<M> nextSent = new Sent.Builder<>(sent.messages().size());
        long[] keys = live.nodes().stream().mapToLong(nearness::applyAsLong).toArray();
        int[] order = IntStream.range(0, live.size()).toArray();
        IntArrays.stableSort(order, (one, other) -> Long.compare(keys[one], keys[other]));
        for (int index : order) {
            int node = live.node(index);
            S state = roster.contains(node) ? state(node) : protocol.newcomer(node);
            Inbox<M> inbox = new Inbox<>(churn.round(), post.messagesFor(index), joiners.getOrDefault(node, List.of()));
            Step<S, M> step = protocol.step(state, inbox, nodeCoins.at(node));
            nextStates.put(index, step.state());
            nextSent.add(index, step.outbox());
        }
        return new Network<>(
                live, IntStream.range(0, live.size()).mapToObj(nextStates::get).toList(), nextSent.build());
    }

    public Roster roster() {
        return roster;
    }

    public S state(int node) {
        return states.get(roster.indexOf(node));
    }

    public List<S> states() {
        return states;
    }

    /** What each node sent in this round. */
    public List<Outbox<M>> sent() {
        return sent.outboxes();
    }

    public long copies() {
        return sent().stream().mapToLong(Outbox::copies).sum();
    }

    /** Shows every run of copies of this round that holds a message of interest, with its recipients. */
    public void forEachSend(Predicate<M> ofInterest, BiConsumer<M, IntStream> visitor) {
        BitSet wanted = new BitSet();
        IntStream.range(0, sent.messages().size())
                .filter(number -> ofInterest.test(sent.messages().get(number)))
                .forEach(wanted::set);
        for (int sender = 0; sender < sent().size(); sender++) {
            Outbox<M> outbox = sent().get(sender);
            int[] numbers = sent.numbers().get(sender);
            for (int run = 0; run < numbers.length; run++) {
                if (wanted.get(numbers[run])) {
                    IntStream copies = IntStream.range(outbox.firstCopy(run), outbox.firstCopy(run + 1));
                    visitor.accept(sent.messages().get(numbers[run]), copies.map(outbox::recipient));
                }
            }
        }
    }

    public Topology topology(int round) {
        return new Edges(round, roster, List.copyOf(sent()));
    }

    /** Not a record: its accessors would hand the messages to the adversary. */
    private static final class Edges implements Topology {
        private final int round;
        private final Roster roster;
        private final List<Outbox<?>> sent;

        Edges(int round, Roster roster, List<Outbox<?>> sent) {
            this.round = round;
            this.roster = roster;
            this.sent = sent;
        }

        @Override
        public int round() {
            return round;
        }

        @Override
        public List<Integer> nodes() {
            return roster.nodes();
        }

        @Override
        public List<Integer> recipientsOf(int node) {
            return roster.contains(node) ? sent.get(roster.indexOf(node)).recipients() : List.of();
        }
    }
}
