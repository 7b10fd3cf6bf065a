package twosteps.model.churn;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;

/** V_t: the live nodes, numbered from 0 in the order of their ids, with the round in which each joined. */
public final class Roster {
    /** The initial nodes are old enough for every rule. */
    private static final int LONG_AGO = Integer.MIN_VALUE / 2;

    private final int[] nodes;
    private final int[] joinedIn;
    private final IdIndex indices;
    private final UsedIds usedIds;

    private Roster(int[] nodes, int[] joinedIn, UsedIds usedIds) {
        this.nodes = nodes;
        this.joinedIn = joinedIn;
        this.usedIds = usedIds;
        indices = new IdIndex(nodes);
    }

    /** The nodes 0 to size − 1. */
    public static Roster initial(int size) {
        int[] joinedIn = new int[size];
        Arrays.fill(joinedIn, LONG_AGO);
        return new Roster(IntStream.range(0, size).toArray(), joinedIn, UsedIds.below(size));
    }

    public int size() {
        return nodes.length;
    }

    public List<Integer> nodes() {
        return new IntImmutableList(nodes);
    }

    public int node(int index) {
        return nodes[index];
    }

    /** The number of a live node, or −1. */
    public int indexOf(int node) {
        return indices.indexOf(node);
    }

    public boolean contains(int node) {
        return indexOf(node) >= 0;
    }

    /** Rounds since a live node joined: 0 in that round itself, and more than any window for an initial node. */
    public int age(int node, int round) {
        int index = indexOf(node);
        if (index < 0) {
            throw new NoSuchElementException("node " + node + " is not live");
        }
        return round - joinedIn[index];
    }

    /** How many live nodes have at least this age in a round. */
    public int countAged(int age, int round) {
        int count = 0;
        for (int joined : joinedIn) {
            count += round - joined >= age ? 1 : 0;
        }
        return count;
    }

    UsedIds usedIds() {
        return usedIds;
    }

    /** Trusts its arguments: the rules come first. */
    Roster changed(int round, IntSet leavers, IntSet joiners) {
        int[] arrivals = joiners.toIntArray();
        Arrays.sort(arrivals);
        int[] nextNodes = new int[nodes.length - leavers.size() + arrivals.length];
        int[] nextJoinedIn = new int[nextNodes.length];
        int old = 0;
        int arrival = 0;
        for (int next = 0; next < nextNodes.length; next++) {
            while (old < nodes.length && leavers.contains(nodes[old])) {
                old++;
            }
            boolean stays = old < nodes.length && (arrival == arrivals.length || nodes[old] < arrivals[arrival]);
            nextJoinedIn[next] = stays ? joinedIn[old] : round;
            nextNodes[next] = stays ? nodes[old++] : arrivals[arrival++];
        }
        return new Roster(nextNodes, nextJoinedIn, usedIds.plus(arrivals));
    }
}
