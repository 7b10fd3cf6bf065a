package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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
        int[] sponsors = new int
                [connects.stream().mapToInt(each -> each.members().size()).sum()];
        int[] firstSlot = new int[roster.size() + 1];
        int request = 0;
        for (Connects each : connects) {
            for (int i = 0; i < each.members().size(); i++) {
                sponsors[request++] = roster.indexOf(each.members().getInt(i));
            }
        }
        for (int sponsor : sponsors) {
            if (sponsor >= 0) {
                firstSlot[sponsor]++;
            }
        }
        for (int sponsor = 0; sponsor < roster.size(); sponsor++) {
            firstSlot[sponsor + 1] += firstSlot[sponsor];
        }
        // Filling from the back leaves each count at its first slot, and each node's occupants in order.
        int[] occupants = new int[firstSlot[roster.size()]];
        for (int each = connects.size() - 1; each >= 0; each--) {
            int node = connects.get(each).node();
            for (int i = connects.get(each).members().size(); i > 0; i--) {
                int sponsor = sponsors[--request];
                if (sponsor >= 0) {
                    occupants[--firstSlot[sponsor]] = node;
                }
            }
        }
        return new Slots(roster.nodes(), firstSlot, occupants);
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

    public boolean isLive(int node) {
        return Collections.binarySearch(nodes, node) >= 0;
    }

    public IntList at(int sponsor) {
        return new IntImmutableList(occupants, firstSlot[sponsor], count(sponsor));
    }
}
