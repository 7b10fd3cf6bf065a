package twosteps.model.overlay.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import twosteps.model.overlay.Placement;
import twosteps.model.ring.Point;

/** Looks up the nodes on arcs of one length, several times faster than a placement does. It pays for very many lookups. */
public final class ArcIndex {
    /** With so many cells to a node, an arc seldom starts in a cell in which its nodes change. */
    private static final int CELLS_PER_NODE = 64;

    private static final int MOST_CELL_BITS = 22;
    private final int nodes;
    private final int shift;

    /** The ring falls into stretches, in each of which all arcs that start there have the same nodes. This is where each ends. */
    private final long[] ends;

    /** For each stretch, its arcs' first entry above their size. */
    private final long[] arcs;

    /** For each equal part of the ring, the stretch in which it begins. */
    private final int[] cells;

    public ArcIndex(Placement placement, long length) {
        nodes = placement.size();
        int bits = Math.min(MOST_CELL_BITS, Long.SIZE - 1 - Long.numberOfLeadingZeros((nodes + 1L) * CELLS_PER_NODE));
        shift = Point.BITS - bits;
        cells = new int[1 << bits];
        LongArrayList allEnds = new LongArrayList();
        LongArrayList allArcs = new LongArrayList();
        Windows.slide(placement, length, (first, size, starts) -> {
            long start = allEnds.isEmpty() ? 0 : allEnds.topLong();
            Arrays.fill(cells, cellsBefore(start), cellsBefore(start + starts), allEnds.size());
            allEnds.add(start + starts);
            allArcs.add((long) first << Integer.SIZE | size);
        });
        ends = allEnds.toLongArray();
        arcs = allArcs.toLongArray();
    }

    private int cellsBefore(long point) {
        return (int) ((point + (1L << shift) - 1) >>> shift);
    }

    /** The arc that starts there, for {@link #size} and {@link #entry}. */
    public long at(long start) {
        int stretch = cells[(int) (start >>> shift)];
        while (start >= ends[stretch]) {
            stretch++;
        }
        return arcs[stretch];
    }

    public static int size(long arc) {
        return (int) arc;
    }

    public int entry(long arc, int rank) {
        int entry = (int) (arc >>> Integer.SIZE) + rank;
        return entry < nodes ? entry : entry - nodes;
    }
}
