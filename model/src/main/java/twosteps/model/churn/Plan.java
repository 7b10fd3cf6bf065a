package twosteps.model.churn;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;

/**
 * Collects one round's moves and declines those that would break a rule, so whatever it yields is legal. A plan is a
 * scratch pad for one call of an adversary, and the only mutable thing that the adversary is handed.
 */
public final class Plan {
    private final Parameters parameters;
    private final Roster roster;
    private final int round;
    private final Coins coins;
    private final List<Move> moves = new ArrayList<>();
    private final IntSet leavers = new IntOpenHashSet();
    private final Int2IntOpenHashMap load = new Int2IntOpenHashMap();
    private int budget;
    private int size;
    private int lastId;

    /** How many more joiners all hosts together can take. */
    private long hostCapacity;

    /** An empty plan for a round. The coins pick hosts where the caller names none. */
    public Plan(Parameters parameters, Roster roster, int round, Coins coins) {
        this.parameters = parameters;
        this.roster = roster;
        this.round = round;
        this.coins = coins;
        budget = churnHasBegun() ? new ChurnRules(parameters).budget(roster, round) : 0;
        size = roster.size();
        lastId = roster.usedIds().highest();
        hostCapacity = (long) roster.countAged(ChurnRules.HOST_AGE, round) * parameters.joinersPerHost();
    }

    /** How many more veterans, the nodes at least one window old, may leave. Younger nodes cost nothing. */
    public int budget() {
        return budget;
    }

    /** How many more nodes may join. */
    public int room() {
        return churnHasBegun() ? (int) Math.min(parameters.maxNodes() - size, hostCapacity) : 0;
    }

    /** The nodes that can take another joiner, in the order of their ids. */
    public List<Integer> hosts() {
        return roster.nodes().stream().filter(this::canHost).toList();
    }

    /** Removes a node if the rules allow it, and says whether they did. */
    public boolean remove(int node) {
        if (!churnHasBegun() || !roster.contains(node) || leavers.contains(node) || load.containsKey(node)) {
            return false;
        }
        int age = roster.age(node, round);
        int cost = age >= parameters.window() ? 1 : 0;
        long capacityLeft = hostCapacity - (age >= ChurnRules.HOST_AGE ? parameters.joinersPerHost() : 0);
        if (cost > budget || size - 1 + capacityLeft < parameters.nodes()) {
            return false;
        }
        leavers.add(node);
        moves.add(new Move.Leave(node));
        budget -= cost;
        hostCapacity = capacityLeft;
        size--;
        return true;
    }

    /** Adds a node through a host if the rules allow it, and gives its id. */
    public OptionalInt joinVia(int host) {
        if (room() == 0 || !canHost(host)) {
            return OptionalInt.empty();
        }
        lastId = Math.incrementExact(lastId);
        moves.add(new Move.Join(lastId, host));
        load.addTo(host, 1);
        hostCapacity--;
        size++;
        return OptionalInt.of(lastId);
    }

    /** Adds this many nodes through random hosts, or as many as there is room for. */
    public Plan joinAnywhere(int count) {
        int goal = size + Math.min(count, room());
        Coins hostCoins = coins.at(lastId);
        for (long attempt = 0; size < goal; attempt++) {
            joinVia(roster.node(hostCoins.at(attempt).below(roster.size())));
        }
        return this;
    }

    /** The moves so far, after as many joins as it takes to keep n nodes. */
    public List<Move> moves() {
        joinAnywhere(parameters.nodes() - size);
        return List.copyOf(moves);
    }

    private boolean churnHasBegun() {
        return round >= parameters.bootstrap();
    }

    private boolean canHost(int node) {
        return churnHasBegun()
                && roster.contains(node)
                && !leavers.contains(node)
                && roster.age(node, round) >= ChurnRules.HOST_AGE
                && load.get(node) < parameters.joinersPerHost();
    }
}
