package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The CONNECTs of one round for one fresh node.
 *
 * @param sender the node itself or, in the round in which it joins, its host
 * @param members whom they go to
 */
public record Connects(int node, int sender, IntList members) {
    /** Whom the CONNECTs for a node go to, among connects in the order of their nodes. */
    public static IntList membersFor(int node, List<Connects> connects) {
        int index = Collections.binarySearch(
                connects, new Connects(node, node, IntList.of()), Comparator.comparingInt(Connects::node));
        return index < 0 ? IntList.of() : connects.get(index).members();
    }
}
