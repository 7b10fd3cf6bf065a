package twosteps.model.chance.internal.laws;

import java.util.List;
import java.util.function.ToIntFunction;

/** A function of some coordinates of a vector. It is given their values in the order of {@code indices}. */
public record Block(List<Integer> indices, ToIntFunction<List<Integer>> function) {
    public Block {
        indices = List.copyOf(indices);
    }

    int valueAt(List<Integer> outcome) {
        return function.applyAsInt(Vectors.select(outcome, indices));
    }
}
