package twosteps.model.lemmas.internal.probability;

import java.util.List;
import twosteps.model.chance.internal.laws.Block;

/**
 * A law, and monotone functions of disjoint sets of its variables.
 *
 * @param falling whether all the functions are negated, which makes them non-increasing
 */
public record Mapping(SmallLaw law, List<Staircase> functions, boolean falling) {
    List<Block> blocks() {
        return functions.stream()
                .map(function ->
                        new Block(function.indices(), values -> (falling ? -1 : 1) * function.heightAt(values)))
                .toList();
    }
}
