package twosteps.model.churn;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Collections;
import java.util.List;
import twosteps.model.internal.Ids;

/** Who sent to whom in one round. */
public interface Topology {
    int round();

    /** The nodes that were live in that round, in the order of their ids. */
    List<Integer> nodes();

    /** The nodes that a node sent to, live or not, in the order of their ids, which gives no position away. */
    List<Integer> recipientsOf(int node);

    /** The nodes that sent to a node, in the order of their ids. */
    default List<Integer> sendersOf(int node) {
        return nodes().stream()
                .filter(sender -> Collections.binarySearch(recipientsOf(sender), node) >= 0)
                .toList();
    }

    /**
     * All that share a sender with a node, itself too. Those that share the most come first, and equals are in the order
     * of their ids. The closer two members are on the ring, the more senders they share.
     */
    default List<Integer> sharingSendersWith(int node) {
        Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
        sendersOf(node).forEach(sender -> recipientsOf(sender).forEach(recipient -> shared.addTo(recipient, 1)));
        return Ids.byFallingCount(shared);
    }
}
