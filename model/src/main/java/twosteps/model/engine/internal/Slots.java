package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Roster;
import twosteps.model.protocol.internal.FreshNodes;

/** Whom each live node sponsors in one round. Nodes are numbered as in that round's roster. */
public final class Slots {
    private final List<Integer> nodes;
    private final int[] firstSlot;
    private final int[] occupants;

    private Slots(List<Integer> nodes, int[] firstSlot, int[] occupants) {
        this.nodes = nodes;
        this.firstSlot = firstSlot;
        this.occupants = occupants;
    }

    /** Every request that reaches a live node, as if slots never ran out. The connects are in the order of their nodes. */
    public static Slots requested(Roster roster, List<Connects> connects) {
        return requested(roster.nodes(), roster::indexOf, connects);
    }

    /** The same for the live nodes, and the number of each among them, which is −1 for others. */
    public static Slots requested(List<Integer> nodes, IntUnaryOperator numberOf, List<Connects> connects) {
        int[] firstSlot = new int[nodes.size() + 1];
        for (Connects each : connects) {
            for (int i = 0; i < each.members().size(); i++) {
                int sponsor = numberOf.applyAsInt(each.members().getInt(i));
                if (sponsor >= 0) {
                    firstSlot[sponsor]++;
                }
            }
        }
        for (int sponsor = 0; sponsor < nodes.size(); sponsor++) {
            firstSlot[sponsor + 1] += firstSlot[sponsor];
        }
        // Filling from the back leaves each count at its first slot, and each node's occupants in order.
        int[] occupants = new int[firstSlot[nodes.size()]];
        for (int last = connects.size() - 1; last >= 0; last--) {
            Connects each = connects.get(last);
            for (int i = 0; i < each.members().size(); i++) {
                int sponsor = numberOf.applyAsInt(each.members().getInt(i));
                if (sponsor >= 0) {
                    occupants[--firstSlot[sponsor]] = each.node();
                }
            }
        }
        return new Slots(nodes, firstSlot, occupants);
    }

    /** What remains when every member turns away the requests that it has no slot for. */
    public Slots granted(FreshNodes freshNodes, Coins nodeCoins) {
        if (IntStream.range(0, nodes.size()).allMatch(sponsor -> count(sponsor) <= freshNodes.slotCount())) {
            return this;
        }
        int[] first = new int[firstSlot.length];
        IntList kept = new IntArrayList(occupants.length);
        for (int sponsor = 0; sponsor < nodes.size(); sponsor++) {
            kept.addAll(freshNodes.slots(at(sponsor), nodeCoins.at(nodes.get(sponsor))));
            first[sponsor + 1] = kept.size();
        }
        return new Slots(nodes, first, kept.toIntArray());
    }

    public List<Integer> nodes() {
        return nodes;
    }

    /** How many slots are taken in all. */
    public int total() {
        return occupants.length;
    }

    public int count(int sponsor) {
        return firstSlot[sponsor + 1] - firstSlot[sponsor];
    }

    public int occupant(int sponsor, int slot) {
        return occupants[firstSlot[sponsor] + slot];
    }

    public boolean holds(int sponsor, int node) {
        return Arrays.binarySearch(occupants, firstSlot[sponsor], firstSlot[sponsor + 1], node) >= 0;
    }

    /** The occupants of a node's slots, by its id. */
    public IntList of(int node) {
        int sponsor = Collections.binarySearch(nodes, node);
        return sponsor < 0 ? IntList.of() : at(sponsor);
    }

    public IntList at(int sponsor) {
        return new IntImmutableList(occupants, firstSlot[sponsor], count(sponsor));
    }
}
