package twosteps.model.chance.internal.laws;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Bits whose ones lie on a uniform subset, so that the law of their sum says everything about them.
 *
 * @param sumWeights the probabilities of the sums 0, 1, …, up to the number of bits
 */
public record ExchangeableBits(List<BigFraction> sumWeights) {
    public ExchangeableBits {
        sumWeights = List.copyOf(sumWeights);
        Weights.requireDistribution(sumWeights);
    }

    /** Sums that are not listed are impossible. */
    public static ExchangeableBits of(int bits, Map<Integer, BigFraction> sumWeights) {
        if (bits < 0 || sumWeights.keySet().stream().anyMatch(sum -> sum < 0 || sum > bits)) {
            throw new IllegalArgumentException(
                    bits + " bits cannot have the sums " + new TreeMap<>(sumWeights).keySet());
        }
        return new ExchangeableBits(IntStream.rangeClosed(0, bits)
                .mapToObj(sum -> sumWeights.getOrDefault(sum, BigFraction.ZERO))
                .toList());
    }

    public int bits() {
        return sumWeights.size() - 1;
    }

    /** The probability that any given {@code count} bits are all one, which is the expectation of their product. */
    public BigFraction allOnes(int count) {
        if (count < 0 || count > bits()) {
            throw new IllegalArgumentException("cannot choose " + count + " of " + bits() + " bits");
        }
        BigFraction total = BigFraction.ZERO;
        // C(sum, count) / C(bits, count): the share of the subsets of that size which hold the given bits.
        BigFraction share = BigFraction.ONE;
        for (int sum = bits(); sum > count; sum--) {
            total = total.add(share.multiply(sumWeights.get(sum)));
            share = share.multiply(new BigFraction(sum - count, sum));
        }
        return total.add(share.multiply(sumWeights.get(count)));
    }

    /** The law, in one dimension, of the number of ones. */
    public JointLaw sum() {
        return new JointLaw(
                IntStream.rangeClosed(0, bits()).boxed().collect(Collectors.toMap(List::of, sumWeights::get)));
    }

    /** The same law with every outcome listed. */
    public JointLaw joint() {
        return sum().flatMap(ones -> Laws.subset(bits(), ones.get(0)));
    }

    @Override
    public String toString() {
        return bits() + " exchangeable bits with sum " + sum();
    }
}
