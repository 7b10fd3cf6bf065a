package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Who is live in a round and who is in whose slots, as the adversary will see it. */
public interface Seating {
    List<Integer> nodes();

    /** The nodes in anybody's slots, in the order of their ids. */
    IntList seated();

    /** Dear at a million nodes, and so asked for only when nothing else will do. */
    Slots slots();

    default boolean isLive(int node) {
        return Collections.binarySearch(nodes(), node) >= 0;
    }

    default IntList slotsOf(int node) {
        return slots().of(node);
    }

    /** The live nodes that have a node in their slots. */
    default IntStream sponsorsOf(int node) {
        return Collections.binarySearch(seated(), node) < 0
                ? IntStream.empty()
                : IntStream.range(0, nodes().size())
                        .filter(sponsor -> slots().holds(sponsor, node))
                        .map(nodes()::get);
    }

    record Listed(Slots slots, IntList seated) implements Seating {
        @Override
        public List<Integer> nodes() {
            return slots.nodes();
        }
    }
}
