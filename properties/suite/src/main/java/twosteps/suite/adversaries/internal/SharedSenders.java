package twosteps.suite.adversaries.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Topology;

/** The closer two nodes are on the ring, the more senders they have in common. */
public final class SharedSenders {
    private SharedSenders() {}

    /** The nodes around a random one, the closest first, as far as the visible edges tell. */
    public static IntStream closestFirst(Topology edges, Coins coins) {
        int centre = edges.nodes().get(coins.below(edges.nodes().size()));
        Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
        for (int sender : edges.nodes()) {
            List<Integer> recipients = edges.recipientsOf(sender);
            if (Collections.binarySearch(recipients, centre) >= 0) {
                recipients.forEach(recipient -> shared.addTo(recipient, 1));
            }
        }
        int[] nodes = shared.keySet().intStream().sorted().toArray();
        IntArrays.stableSort(nodes, (one, other) -> Integer.compare(shared.get(other), shared.get(one)));
        return Arrays.stream(nodes);
    }
}
