package twosteps.model.churn;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Every id so far, as ranges, so that a long run with consecutive ids needs no more memory than a short one. */
final class UsedIds {
    /** From the first id of each range to its last. */
    private final NavigableMap<Integer, Integer> ranges;

    private UsedIds(NavigableMap<Integer, Integer> ranges) {
        this.ranges = ranges;
    }

    static UsedIds below(int size) {
        return new UsedIds(new TreeMap<>(Map.of(0, size - 1)));
    }

    boolean contains(int id) {
        Map.Entry<Integer, Integer> range = ranges.floorEntry(id);
        return range != null && id <= range.getValue();
    }

    int highest() {
        return Objects.requireNonNull(ranges.lastEntry()).getValue();
    }

    UsedIds plus(int[] ascendingIds) {
        NavigableMap<Integer, Integer> more = new TreeMap<>(ranges);
        for (int id : ascendingIds) {
            Map.Entry<Integer, Integer> before = more.floorEntry(id);
            more.put(before != null && before.getValue() == id - 1 ? before.getKey() : id, id);
        }
        return new UsedIds(more);
    }
}
