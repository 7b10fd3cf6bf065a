package twosteps.model.chance.internal.laws;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Decides Definition 2: increasing functions of disjoint sets of variables never have a positive covariance.
 *
 * <p>An increasing function is a constant plus a positive combination of indicators of monotone events, so events
 * suffice. A function may ignore a variable, so it suffices to split all the variables in two. For each split, every
 * monotone event of the smaller side is compared with the event of the other side that covaries most with it.
 */
public final class NegativeAssociation {
    private static final int MOST_VARIABLES = 12;

    /** An event costs one step for each outcome and one for each pair of points on the other side. */
    private static final long MOST_STEPS = 50_000_000;

    private NegativeAssociation() {}

    /** Monotone events on disjoint variables that happen together more often than if they were independent. */
    public record Violation(
            MonotoneEvent first, MonotoneEvent second, BigFraction chanceOfBoth, BigFraction productOfChances) {
        @Override
        public String toString() {
            return "P(A and B) = " + Weights.text(chanceOfBoth) + " > " + Weights.text(productOfChances)
                    + " = P(A)·P(B) for A: " + first + " and B: " + second;
        }
    }

    private record Split(Side listed, List<BitSet> events, Side other) {}

    /**
     * A violating pair of events, or nothing if the variables are negatively associated.
     *
     * @throws IllegalArgumentException if the law is too large to enumerate
     */
    public static Optional<Violation> violation(JointLaw law) {
        List<Split> splits = splits(law);
        List<BigInteger> weights = wholeWeights(law);
        for (Split split : splits) {
            List<BitSet> above = split.other().above();
            for (BitSet event : split.events()) {
                BitSet partner = HeaviestEvent.of(above, covariances(split, event, weights));
                if (!partner.isEmpty()) {
                    return Optional.of(measure(
                            law, split.listed().describe(event), split.other().describe(partner)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Split> splits(JointLaw law) {
        if (law.dimension() > MOST_VARIABLES) {
            throw tooLarge(law, "at most " + MOST_VARIABLES + " variables can be split in every way");
        }
        List<Split> splits = new ArrayList<>();
        long stepsLeft = MOST_STEPS;
        // The last variable stays on the right, so that no split comes twice.
        for (int mask = 1; mask < (1 << law.dimension()) / 2; mask++) {
            Side left = side(law, mask);
            Side right = side(law, ~mask);
            Side listed = left.size() <= right.size() ? left : right;
            Side other = left.size() <= right.size() ? right : left;
            long stepsPerEvent = law.weights().size() + (long) other.size() * other.size();
            List<BitSet> events = listed.events(stepsLeft / stepsPerEvent)
                    .orElseThrow(() -> tooLarge(law, "they form too many monotone events"));
            stepsLeft -= events.size() * stepsPerEvent;
            splits.add(new Split(listed, events, other));
        }
        return splits;
    }

    private static Side side(JointLaw law, int mask) {
        return new Side(
                law,
                IntStream.range(0, law.dimension())
                        .filter(i -> ((mask >> i) & 1) == 1)
                        .boxed()
                        .toList());
    }

    /** The weights times their common denominator. */
    private static List<BigInteger> wholeWeights(JointLaw law) {
        BigInteger common = law.weights().values().stream()
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
        return law.weights().values().stream()
                .map(weight -> weight.multiply(common).getNumerator())
                .toList();
    }

    /** For each point of the other side, its covariance with the event, times the square of the total weight. */
    private static BigInteger[] covariances(Split split, BitSet event, List<BigInteger> weights) {
        BigInteger inside = BigInteger.ZERO;
        BigInteger outside = BigInteger.ZERO;
        for (int outcome = 0; outcome < weights.size(); outcome++) {
            if (event.get(split.listed().pointOf(outcome))) {
                inside = inside.add(weights.get(outcome));
            } else {
                outside = outside.add(weights.get(outcome));
            }
        }
        BigInteger[] covariances = new BigInteger[split.other().size()];
        Arrays.fill(covariances, BigInteger.ZERO);
        for (int outcome = 0; outcome < weights.size(); outcome++) {
            BigInteger deviation = event.get(split.listed().pointOf(outcome)) ? outside : inside.negate();
            int point = split.other().pointOf(outcome);
            covariances[point] = covariances[point].add(weights.get(outcome).multiply(deviation));
        }
        return covariances;
    }

    private static Violation measure(JointLaw law, MonotoneEvent first, MonotoneEvent second) {
        BigFraction both = law.probability(outcome -> first.holds(outcome) && second.holds(outcome));
        return new Violation(
                first, second, both, law.probability(first::holds).multiply(law.probability(second::holds)));
    }

    private static IllegalArgumentException tooLarge(JointLaw law, String reason) {
        return new IllegalArgumentException("the law is too large to enumerate: it has " + law.dimension()
                + " variables and " + law.weights().size() + " outcomes, and " + reason);
    }
}
