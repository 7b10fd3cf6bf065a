package twosteps.model.overlay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * Nodes at points of the ring: a whole overlay, or the part of one that a node knows. Entries are numbered from 0 by
 * position, and by id where positions are equal.
 */
public final class Placement {
    public static final Placement EMPTY = of(Map.of());

    private final int[] nodes;

    /** Ends with a value beyond the ring, which stops every scan. */
    private final long[] positions;

    /** The first entry in or after each of a power of two of equal parts of the ring. */
    private final int[] firstInPart;

    private final int partShift;

    private Placement(int[] unsortedNodes, long[] unsortedPositions) {
        int size = unsortedNodes.length;
        int partBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
        partShift = Point.BITS - partBits;
        firstInPart = new int[(1 << partBits) + 1];
        nodes = new int[size];
        positions = new long[size + 1];
        positions[size] = Long.MAX_VALUE;
        // Positions are uniform, so a counting sort by part leaves the insertion sort next to nothing to do.
        for (long position : unsortedPositions) {
            firstInPart[part(position)]++;
        }
        for (int part = 1; part < firstInPart.length; part++) {
            firstInPart[part] += firstInPart[part - 1];
        }
        for (int i = 0; i < size; i++) {
            int entry = --firstInPart[part(unsortedPositions[i])];
            nodes[entry] = unsortedNodes[i];
            positions[entry] = unsortedPositions[i];
        }
        for (int entry = 1; entry < size; entry++) {
            sink(entry);
        }
    }

    private void sink(int from) {
        int node = nodes[from];
        long position = positions[from];
        int to = from;
        while (to > 0 && (positions[to - 1] > position || (positions[to - 1] == position && nodes[to - 1] > node))) {
            nodes[to] = nodes[to - 1];
            positions[to] = positions[to - 1];
            to--;
        }
        nodes[to] = node;
        positions[to] = position;
    }

    public static Placement of(Map<Integer, Point> positions) {
        int[] nodes = positions.keySet().stream().mapToInt(Integer::intValue).toArray();
        return of(nodes, node -> Objects.requireNonNull(positions.get(node)));
    }

    /** Places nodes, which must be distinct. */
    public static Placement of(int[] nodes, IntFunction<Point> positionOf) {
        long[] positions = new long[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            positions[i] = positionOf.apply(nodes[i]).units();
        }
        return new Placement(nodes, positions);
    }

    public int size() {
        return nodes.length;
    }

    public int node(int entry) {
        return nodes[entry];
    }

    public Point position(int entry) {
        return new Point(positions[entry]);
    }

    /** The entry of a node at a known position, or −1. */
    public int entryOf(int node, Point position) {
        for (int entry = countBelow(position.units()); positions[entry] == position.units(); entry++) {
            if (nodes[entry] == node) {
                return entry;
            }
        }
        return -1;
    }

    /** The nodes on an arc, from its left end to its right. */
    public Swarm within(Arc arc) {
        int first = countBelow(arc.start());
        long beyond = arc.start() + arc.length() + 1;
        int end = countBelow(beyond & (Point.RING - 1)) + (int) (beyond >>> Point.BITS) * nodes.length;
        return new Swarm(this, first, end - first);
    }

    /** The entries in a neighbourhood, each once, although its arcs may overlap. */
    public int[] entriesWithin(Neighbourhood neighbourhood) {
        IntArrayList entries = new IntArrayList();
        List<Swarm> earlier = new ArrayList<>();
        for (Arc arc : neighbourhood.arcs()) {
            Swarm swarm = within(arc);
            for (int rank = 0; rank < swarm.size(); rank++) {
                if (!anyHas(earlier, swarm.entry(rank))) {
                    entries.add(swarm.entry(rank));
                }
            }
            earlier.add(swarm);
        }
        return entries.toIntArray();
    }

    private static boolean anyHas(List<Swarm> swarms, int entry) {
        for (int swarm = 0; swarm < swarms.size(); swarm++) {
            if (swarms.get(swarm).hasEntry(entry)) {
                return true;
            }
        }
        return false;
    }

    /** The placement of the given entries alone. */
    public Placement only(int[] entries) {
        int[] kept = new int[entries.length];
        long[] keptPositions = new long[entries.length];
        for (int i = 0; i < entries.length; i++) {
            // The counting sort reverses each part, so handing them over backwards keeps sorted entries sorted.
            kept[i] = nodes[entries[entries.length - 1 - i]];
            keptPositions[i] = positions[entries[entries.length - 1 - i]];
        }
        return new Placement(kept, keptPositions);
    }

    /** Every node with its position, in the order of the entries. */
    public Map<Integer, Point> toMap() {
        Map<Integer, Point> map = new LinkedHashMap<>();
        for (int entry = 0; entry < nodes.length; entry++) {
            map.put(nodes[entry], position(entry));
        }
        return Collections.unmodifiableMap(map);
    }

    private int part(long position) {
        return (int) (position >>> partShift);
    }

    private int countBelow(long position) {
        int entry = firstInPart[part(position)];
        // Two steps without a branch nearly always suffice, and the processor could not predict them.
        entry += (int) ((positions[entry] - position) >>> (Long.SIZE - 1));
        entry += (int) ((positions[entry] - position) >>> (Long.SIZE - 1));
        while (positions[entry] < position) {
            entry++;
        }
        return entry;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placement that
                && Arrays.equals(nodes, that.nodes)
                && Arrays.equals(positions, that.positions);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(nodes) + Arrays.hashCode(positions);
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
