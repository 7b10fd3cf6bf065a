package twosteps.model.churn;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.parameters.Parameters;

/**
 * The referee of churn.
 *
 * <p>The paper asks that |V_t ∩ V_{t+T}| ≥ (1 − α)n for every t. Ids never return, so this says that every round has
 * that many <em>veterans</em>: nodes at least T rounds old. Younger nodes can be removed at no cost, and a round
 * without moves is always legal.
 */
public final class ChurnRules {
    /** The rounds for which a host must have been live: it is in V_t ∩ V_{t−2}. */
    public static final int HOST_AGE = 2;

    private final Parameters parameters;

    private final int hostAge;

    public ChurnRules(Parameters parameters) {
        this(parameters, HOST_AGE);
    }

    private ChurnRules(Parameters parameters, int hostAge) {
        this.parameters = parameters;
        this.hostAge = hostAge;
    }

    /** The rules of Lemma 9, under which a node may be a host in the round after it joins. */
    public ChurnRules withInstantJoins() {
        return new ChurnRules(parameters, 1);
    }

    /**
     * The roster after a round's moves. They happen at once, so their order matters only to the error message.
     *
     * @throws IllegalMoveException if they break a rule
     */
    public Roster apply(Roster before, int round, List<Move> moves) {
        if (moves.isEmpty()) {
            return before;
        }
        if (round < parameters.bootstrap()) {
            throw new IllegalMoveException(
                    Rule.BOOTSTRAP, round, 0, "there is no churn before round " + parameters.bootstrap());
        }
        IntSet leavers = leavers(before, round, moves);
        IntSet joiners = joiners(before, round, moves, leavers);
        int size = before.size() - leavers.size() + joiners.size();
        if (size < parameters.nodes()) {
            String reason = size + " nodes remain, fewer than n = " + parameters.nodes();
            throw new IllegalMoveException(Rule.MIN_SIZE, round, last(Move.Leave.class, moves), reason);
        }
        if (size > parameters.maxNodes()) {
            String reason = "there are " + size + " nodes, more than kappa·n = " + parameters.maxNodes();
            throw new IllegalMoveException(Rule.MAX_SIZE, round, last(Move.Join.class, moves), reason);
        }
        return before.changed(round, leavers, joiners);
    }

    /** How many veterans may leave in this round. */
    int budget(Roster before, int round) {
        return before.countAged(parameters.window(), round) - parameters.minVeterans();
    }

    private IntSet leavers(Roster before, int round, List<Move> moves) {
        IntSet leavers = new IntOpenHashSet();
        int budget = budget(before, round);
        for (int index = 0; index < moves.size(); index++) {
            if (moves.get(index) instanceof Move.Leave leave) {
                if (!before.contains(leave.node()) || !leavers.add(leave.node())) {
                    throw new IllegalMoveException(Rule.PRESENT_NODE, round, index, leave + " but is not there");
                }
                if (before.age(leave.node(), round) >= parameters.window() && --budget < 0) {
                    String reason = "when " + leave + ", fewer than (1 - alpha)n = " + parameters.minVeterans()
                            + " nodes have lasted through the last " + parameters.window() + " rounds";
                    throw new IllegalMoveException(Rule.CHURN_RATE, round, index, reason);
                }
            }
        }
        return leavers;
    }

    private IntSet joiners(Roster before, int round, List<Move> moves, IntSet leavers) {
        IntSet joiners = new IntOpenHashSet();
        Int2IntOpenHashMap load = new Int2IntOpenHashMap();
        for (int index = 0; index < moves.size(); index++) {
            if (moves.get(index) instanceof Move.Join join) {
                int host = join.host();
                if (join.node() < 0 || before.usedIds().contains(join.node()) || !joiners.add(join.node())) {
                    String fault = join.node() < 0 ? "negative" : "used already";
                    throw new IllegalMoveException(Rule.NEW_ID, round, index, join + ", but its id is " + fault);
                }
                if (!before.contains(host) || leavers.contains(host) || before.age(host, round) < hostAge) {
                    String reason = join + ", but a host must be live in this round and in the two before it";
                    throw new IllegalMoveException(Rule.HOST_AGE, round, index, reason);
                }
                if (load.addTo(host, 1) >= parameters.joinersPerHost()) {
                    String reason = join + ", which has phi = " + parameters.joinersPerHost() + " joiners already";
                    throw new IllegalMoveException(Rule.HOST_LOAD, round, index, reason);
                }
            }
        }
        return joiners;
    }

    private static int last(Class<? extends Move> kind, List<Move> moves) {
        return IntStream.range(0, moves.size())
                .filter(index -> kind.isInstance(moves.get(index)))
                .max()
                .orElse(0);
    }
}
