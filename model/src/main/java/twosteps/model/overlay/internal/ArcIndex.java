package twosteps.model.overlay.internal;

import java.util.Arrays;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** Looks up the nodes on arcs of one length, several times faster than a placement does. It pays for very many lookups. */
public final class ArcIndex {
    /** With so many cells to a node, an arc seldom starts in a cell in which its nodes change. */
    private static final int CELLS_PER_NODE = 64;

    private static final int MOST_CELL_BITS = 22;
    private static final long CHANGES = -1;

    private final Placement placement;
    private final long length;
    private final int shift;

    /** For the arcs that start in each equal part of the ring, their first entry above their size. */
    private final long[] cells;

    public ArcIndex(Placement placement, long length) {
        this.placement = placement;
        this.length = length;
        int bits = Math.min(
                MOST_CELL_BITS, Long.SIZE - 1 - Long.numberOfLeadingZeros((placement.size() + 1L) * CELLS_PER_NODE));
        shift = Point.BITS - bits;
        cells = new long[1 << bits];
        Arrays.fill(cells, CHANGES);
        long[] start = {0};
        Windows.slide(placement, length, (first, size, starts) -> {
            int from = (int) ((start[0] + (1L << shift) - 1) >>> shift);
            start[0] += starts;
            Arrays.fill(cells, from, Math.max(from, (int) (start[0] >>> shift)), pack(first, size));
        });
    }

    /** The arc that starts there, for {@link #size} and {@link #entry}. */
    public long at(long start) {
        long arc = cells[(int) (start >>> shift)];
        return arc == CHANGES ? exactly(start) : arc;
    }

    public static int size(long arc) {
        return (int) arc;
    }

    public int entry(long arc, int rank) {
        int entry = (int) (arc >>> Integer.SIZE) + rank;
        return entry < placement.size() ? entry : entry - placement.size();
    }

    private long exactly(long start) {
        Swarm swarm = placement.within(Arc.rightOf(new Point(start), length));
        return swarm.isEmpty() ? 0 : pack(swarm.entry(0), swarm.size());
    }

    private static long pack(int first, int size) {
        return (long) first << Integer.SIZE | size;
    }
}
