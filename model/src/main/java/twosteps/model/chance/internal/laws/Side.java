package twosteps.model.chance.internal.laws;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The values that some coordinates of a law can take together, ordered coordinate by coordinate. These points are
 * numbered, and a monotone event is a set of them that is closed upwards.
 */
final class Side {
    private final List<Integer> indices;

    /** In lexicographic order, so that a point has a higher number than those below it. */
    private final List<List<Integer>> points;

    private final int[] pointOfOutcome;

    Side(JointLaw law, List<Integer> indices) {
        List<List<Integer>> seen = law.outcomes().stream()
                .map(outcome -> Vectors.select(outcome, indices))
                .toList();
        this.indices = indices;
        this.points = seen.stream().distinct().sorted(Vectors.LEXICOGRAPHIC).toList();
        this.pointOfOutcome = seen.stream()
                .mapToInt(point -> Collections.binarySearch(points, point, Vectors.LEXICOGRAPHIC))
                .toArray();
    }

    int size() {
        return points.size();
    }

    int pointOf(int outcome) {
        return pointOfOutcome[outcome];
    }

    /** For each point, the other points that dominate it. */
    List<BitSet> above() {
        return IntStream.range(0, size()).mapToObj(this::above).toList();
    }

    /** All monotone events, or nothing if there are more than the limit. */
    Optional<List<BitSet>> events(long limit) {
        List<BitSet> events = new ArrayList<>(List.of(new BitSet()));
        for (int point = size() - 1; point >= 0 && events.size() <= limit; point--) {
            BitSet required = above(point);
            for (BitSet event : List.copyOf(events)) {
                if (required.stream().allMatch(event::get)) {
                    BitSet larger = (BitSet) event.clone();
                    larger.set(point);
                    events.add(larger);
                }
            }
        }
        return events.size() <= limit ? Optional.of(events) : Optional.empty();
    }

    MonotoneEvent describe(BitSet event) {
        BitSet lowest = (BitSet) event.clone();
        event.stream().forEach(point -> lowest.andNot(above(point)));
        return new MonotoneEvent(indices, lowest.stream().mapToObj(points::get).toList());
    }

    private BitSet above(int point) {
        return IntStream.range(point + 1, size())
                .filter(other -> Vectors.dominates(points.get(other), points.get(point)))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
