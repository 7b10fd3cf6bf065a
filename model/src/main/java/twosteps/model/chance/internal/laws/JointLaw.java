package twosteps.model.chance.internal.laws;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The distribution of a vector (X0, X1, …) of integers with finitely many outcomes.
 *
 * @param weights the probability of each outcome. They add up to one. The law keeps the positive ones, in lexicographic
 *     order, so {@code new JointLaw(law.weights())} equals {@code law}.
 */
public record JointLaw(Map<List<Integer>, BigFraction> weights) {
    private static final int MOST_OUTCOMES = 100_000;

    public JointLaw {
        Weights.requireDistribution(weights.values());
        if (weights.keySet().stream().map(List::size).distinct().count() > 1) {
            throw new IllegalArgumentException("all outcomes must have the same number of coordinates");
        }
        SortedMap<List<Integer>, BigFraction> possible = new TreeMap<>(Vectors.LEXICOGRAPHIC);
        weights.forEach((outcome, weight) -> {
            if (weight.getNumerator().signum() > 0) {
                possible.put(List.copyOf(outcome), weight);
            }
        });
        weights = Collections.unmodifiableMap(possible);
    }

    public static JointLaw certain(List<Integer> outcome) {
        return new JointLaw(Map.of(outcome, BigFraction.ONE));
    }

    /** Each entry is equally likely, so an outcome that is listed twice has twice the weight. */
    public static JointLaw uniform(List<List<Integer>> outcomes) {
        if (outcomes.isEmpty()) {
            throw new IllegalArgumentException("a law needs at least one outcome");
        }
        BigFraction each = new BigFraction(1, outcomes.size());
        return new JointLaw(
                outcomes.stream().collect(Collectors.toMap(outcome -> outcome, outcome -> each, BigFraction::add)));
    }

    public int dimension() {
        return weights.keySet().iterator().next().size();
    }

    /** The possible outcomes, in lexicographic order. */
    public List<List<Integer>> outcomes() {
        return List.copyOf(weights.keySet());
    }

    public BigFraction expectation(Function<List<Integer>, BigFraction> variable) {
        return Weights.sum(
                weights.entrySet().stream().map(entry -> entry.getValue().multiply(variable.apply(entry.getKey()))));
    }

    public BigFraction probability(Predicate<List<Integer>> event) {
        return expectation(outcome -> event.test(outcome) ? BigFraction.ONE : BigFraction.ZERO);
    }

    public BigFraction mean(int index) {
        requireDistinctCoordinates(List.of(index));
        return expectation(outcome -> new BigFraction(outcome.get(index)));
    }

    /** The law of these coordinates, in this order. */
    public JointLaw marginal(List<Integer> indices) {
        requireDistinctCoordinates(indices);
        return map(outcome -> Vectors.select(outcome, indices));
    }

    /** The law of this vector followed by an independent one. */
    public JointLaw times(JointLaw other) {
        return flatMap(first -> other.map(second -> Vectors.concat(first, second)));
    }

    /** The law with one coordinate for each block. No two blocks may share an index. */
    public JointLaw mapBlocks(List<Block> blocks) {
        requireDistinctCoordinates(
                blocks.stream().flatMap(block -> block.indices().stream()).toList());
        return map(
                outcome -> blocks.stream().map(block -> block.valueAt(outcome)).toList());
    }

    /** The law, in one dimension, of X0 + X1 + …. */
    public JointLaw sum() {
        return map(outcome -> List.of(outcome.stream().reduce(0, Math::addExact)));
    }

    public JointLaw map(UnaryOperator<List<Integer>> function) {
        return flatMap(outcome -> certain(function.apply(outcome)));
    }

    /** Draws an outcome, and then draws from the law that it leads to. */
    public JointLaw flatMap(Function<List<Integer>, JointLaw> next) {
        Map<List<Integer>, BigFraction> mixed = new TreeMap<>(Vectors.LEXICOGRAPHIC);
        weights.forEach((first, chance) -> {
            next.apply(first)
                    .weights
                    .forEach((second, weight) -> mixed.merge(second, chance.multiply(weight), BigFraction::add));
            if (mixed.size() > MOST_OUTCOMES) {
                throw new IllegalArgumentException(
                        "the law is too large to enumerate: it has more than " + MOST_OUTCOMES + " outcomes");
            }
        });
        return new JointLaw(mixed);
    }

    /** Such as {(0, 1): 1/3, (1, 0): 2/3}. */
    @Override
    public String toString() {
        return weights.entrySet().stream()
                .map(entry -> Vectors.text(entry.getKey()) + ": " + Weights.text(entry.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private void requireDistinctCoordinates(List<Integer> indices) {
        if (indices.stream().anyMatch(index -> index < 0 || index >= dimension())) {
            throw new IllegalArgumentException(
                    "indices must be from 0 to " + (dimension() - 1) + ", but got " + indices);
        }
        if (Set.copyOf(indices).size() < indices.size()) {
            throw new IllegalArgumentException("no index may be used twice, but got " + indices);
        }
    }
}
