package twosteps.model.chance.internal.laws;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.Combinations;

/** Decides Definition 1: for every subset of the variables, E[∏ Xi] ≤ ∏ E[Xi]. */
public final class NegativeCorrelation {
    /** The most pairs of a subset and an outcome to visit. */
    private static final double MOST_TERMS = 1 << 22;

    private NegativeCorrelation() {}

    /** A subset of the variables for which the mean of the product exceeds the product of the means. */
    public record Violation(List<Integer> subset, BigFraction meanOfProduct, BigFraction productOfMeans) {
        public Violation {
            subset = List.copyOf(subset);
        }

        @Override
        public String toString() {
            String product = subset.stream().map(i -> "X" + i).collect(Collectors.joining("·"));
            String means = subset.stream().map(i -> "E[X" + i + "]").collect(Collectors.joining("·"));
            return "E[" + product + "] = " + Weights.text(meanOfProduct) + " > " + Weights.text(productOfMeans) + " = "
                    + means;
        }
    }

    /**
     * A smallest violating subset, or nothing if the variables are negatively correlated.
     *
     * @throws IllegalArgumentException if the law is too large to enumerate
     */
    public static Optional<Violation> violation(JointLaw law) {
        int dimension = law.dimension();
        if (Math.pow(2, dimension) * law.weights().size() > MOST_TERMS) {
            throw new IllegalArgumentException("the law is too large to enumerate: it has 2^" + dimension
                    + " subsets of variables and " + law.weights().size() + " outcomes");
        }
        List<BigFraction> means =
                IntStream.range(0, dimension).mapToObj(law::mean).toList();
        for (int size = 2; size <= dimension; size++) {
            for (int[] chosen : new Combinations(dimension, size)) {
                List<Integer> subset = Arrays.stream(chosen).boxed().toList();
                BigFraction meanOfProduct = law.expectation(outcome -> product(outcome, chosen));
                BigFraction productOfMeans =
                        subset.stream().map(means::get).reduce(BigFraction.ONE, BigFraction::multiply);
                if (meanOfProduct.compareTo(productOfMeans) > 0) {
                    return Optional.of(new Violation(subset, meanOfProduct, productOfMeans));
                }
            }
        }
        return Optional.empty();
    }

    /** The same for exchangeable bits, where one subset of each size stands for all. */
    public static Optional<Violation> violation(ExchangeableBits law) {
        for (int size = 2; size <= law.bits(); size++) {
            BigFraction meanOfProduct = law.allOnes(size);
            BigFraction productOfMeans = law.allOnes(1).pow(size);
            if (meanOfProduct.compareTo(productOfMeans) > 0) {
                return Optional.of(new Violation(Vectors.indices(size), meanOfProduct, productOfMeans));
            }
        }
        return Optional.empty();
    }

    private static BigFraction product(List<Integer> outcome, int[] indices) {
        BigInteger product = BigInteger.ONE;
        for (int index : indices) {
            product = product.multiply(BigInteger.valueOf(outcome.get(index)));
        }
        return new BigFraction(product);
    }
}
