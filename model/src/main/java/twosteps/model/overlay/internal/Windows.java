package twosteps.model.overlay.internal;

import java.util.function.IntPredicate;
import twosteps.model.overlay.Placement;
import twosteps.model.ring.Point;

/** Slides an arc once round the ring, and so meets every set of nodes that an arc of that length can hold. */
public final class Windows {
    private Windows() {}

    public interface Visitor {
        /**
         * The arcs that hold the same entries.
         *
         * @param first the first of them, which is the placement's size where that means entry 0 again
         * @param size how many there are; they wrap round after the last entry
         * @param starts how many units of the ring such an arc can start at
         */
        void visit(int first, int size, long starts);
    }

    /** Visits the closed arcs of a length, in the order of their starts. */
    public static void slide(Placement placement, long length, Visitor visitor) {
        long reach = Math.min(length, Point.RING - 1);
        int count = placement.size();
        int first = 0;
        int end = 0;
        long start = 0;
        while (start < Point.RING) {
            long leaves = first < count ? placement.position(first).units() + 1 : Point.RING;
            long enters = end < 2 * count ? unrolled(placement, end) - reach : Long.MAX_VALUE;
            long next = Math.min(leaves, enters);
            if (next > start) {
                visitor.visit(first, end - first, next - start);
                start = next;
            }
            end += enters <= leaves ? 1 : 0;
            first += enters <= leaves ? 0 : 1;
        }
    }

    /** The fewest entries of a kind on any arc of a length. */
    public static int fewest(Placement placement, long length, IntPredicate kind) {
        int[] before = countBefore(placement, kind);
        int[] fewest = {placement.size()};
        slide(
                placement,
                length,
                (first, size, starts) -> fewest[0] = Math.min(fewest[0], before[first + size] - before[first]));
        return fewest[0];
    }

    /** How many entries of a kind come before each entry, over two turns of the ring because arcs wrap. */
    public static int[] countBefore(Placement placement, IntPredicate kind) {
        int size = placement.size();
        int[] before = new int[2 * size + 1];
        for (int entry = 0; entry < size; entry++) {
            before[entry + 1] = before[entry] + (kind.test(entry) ? 1 : 0);
        }
        for (int entry = 1; entry <= size; entry++) {
            before[size + entry] = before[size] + before[entry];
        }
        return before;
    }

    private static long unrolled(Placement placement, int entry) {
        return entry < placement.size()
                ? placement.position(entry).units()
                : placement.position(entry - placement.size()).units() + Point.RING;
    }
}
