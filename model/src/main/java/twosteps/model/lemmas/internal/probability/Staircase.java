package twosteps.model.lemmas.internal.probability;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A non-decreasing function of some variables: the greatest height of a step whose corner they reach, or else zero. Up
 * to a constant, every non-decreasing integer function on a finite set has this form.
 */
public record Staircase(List<Integer> indices, List<Step> steps) {
    /** The corner has one value for each index, and the height is positive. */
    public record Step(List<Integer> corner, int height) {
        boolean isReachedBy(List<Integer> values) {
            return IntStream.range(0, corner.size()).allMatch(i -> values.get(i) >= corner.get(i));
        }

        @Override
        public String toString() {
            return height + " from " + corner;
        }
    }

    int heightAt(List<Integer> values) {
        return steps.stream()
                .filter(step -> step.isReachedBy(values))
                .mapToInt(Step::height)
                .max()
                .orElse(0);
    }
}
