package twosteps.model.chance.internal.laws;

import java.util.List;
import java.util.stream.Collectors;

/** The event that the coordinates at {@code indices} reach one of the thresholds, each coordinate at least its own. */
public record MonotoneEvent(List<Integer> indices, List<List<Integer>> thresholds) {
    public MonotoneEvent {
        indices = List.copyOf(indices);
        thresholds = thresholds.stream().map(List::copyOf).toList();
        for (List<Integer> threshold : thresholds) {
            if (threshold.size() != indices.size()) {
                throw new IllegalArgumentException(
                        "the threshold " + threshold + " does not fit the indices " + indices);
            }
        }
    }

    public boolean holds(List<Integer> outcome) {
        List<Integer> values = Vectors.select(outcome, indices);
        return thresholds.stream().anyMatch(threshold -> Vectors.dominates(values, threshold));
    }

    /** Such as (X0, X2) ≥ (0, 1) or (1, 0). */
    @Override
    public String toString() {
        if (thresholds.isEmpty()) {
            return "never";
        }
        return Vectors.text(indices.stream().map(i -> "X" + i).toList()) + " ≥ "
                + thresholds.stream().map(Vectors::text).collect(Collectors.joining(" or "));
    }
}
