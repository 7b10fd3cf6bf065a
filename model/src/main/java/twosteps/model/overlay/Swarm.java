package twosteps.model.overlay;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import twosteps.model.ring.Point;

/** The nodes of a placement that lie on one arc, ranked from its left end. */
public final class Swarm {
    private final Placement placement;
    private final int first;
    private final int size;

    Swarm(Placement placement, int first, int size) {
        this.placement = placement;
        this.first = first;
        this.size = size;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The placement's entry that has this rank. */
    public int entry(int rank) {
        int entry = first + Objects.checkIndex(rank, size);
        return entry < placement.size() ? entry : entry - placement.size();
    }

    public boolean hasEntry(int entry) {
        return (entry < first ? entry + placement.size() : entry) - first < size;
    }

    public int node(int rank) {
        return placement.node(entry(rank));
    }

    public Point position(int rank) {
        return placement.position(entry(rank));
    }

    public List<Integer> nodes() {
        return IntStream.range(0, size).map(this::node).boxed().toList();
    }

    public List<Point> positions() {
        return IntStream.range(0, size).mapToObj(this::position).toList();
    }

    @Override
    public String toString() {
        return nodes().toString();
    }
}
