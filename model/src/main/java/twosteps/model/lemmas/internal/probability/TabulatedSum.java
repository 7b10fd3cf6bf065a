package twosteps.model.lemmas.internal.probability;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.laws.ExchangeableBits;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.NegativeCorrelation;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Words;

/** Bits whose sum has few values, each with a fraction for its chance. */
public sealed interface TabulatedSum extends BitSum {
    JointLaw sum();

    @Override
    default BigFraction mean() {
        return sum().mean(0);
    }

    @Override
    default LogProbability atLeast(long ones) {
        return chanceOf(outcome -> outcome.get(0) >= ones);
    }

    @Override
    default LogProbability atMost(long ones) {
        return chanceOf(outcome -> outcome.get(0) <= ones);
    }

    private LogProbability chanceOf(Predicate<List<Integer>> event) {
        return LogProbability.of(sum().probability(event).doubleValue());
    }

    /**
     * A uniform subset of the bits is set. Its size is {@code rare} with the given chance, and otherwise {@code usual}.
     * A fixed size is negatively correlated with room to spare, and the rare size spends that room on one tail.
     */
    record TwoSizes(int bits, int usual, int rare, BigFraction chance) implements TabulatedSum {
        @Override
        public JointLaw sum() {
            return new JointLaw(sizes().entrySet().stream()
                    .collect(Collectors.toMap(size -> List.of(size.getKey()), Map.Entry::getValue)));
        }

        /** Independent bits that are not constant have a sum with more than two values, unless there is only one. */
        @Override
        public boolean isDependent() {
            return bits > 1 && mean().compareTo(BigFraction.ZERO) > 0 && mean().compareTo(new BigFraction(bits)) < 0;
        }

        @Override
        public boolean isNegativelyCorrelated() {
            return NegativeCorrelation.violation(ExchangeableBits.of(bits, sizes()))
                    .isEmpty();
        }

        /** Association makes the bits negatively correlated, and their complements too. */
        @Override
        public boolean mayBeAssociated() {
            return new TwoSizes(bits, bits - usual, bits - rare, chance).isNegativelyCorrelated()
                    && isNegativelyCorrelated();
        }

        private Map<Integer, BigFraction> sizes() {
            return usual == rare
                    ? Map.of(usual, BigFraction.ONE)
                    : Map.of(usual, BigFraction.ONE.subtract(chance), rare, chance);
        }

        @Override
        public String toString() {
            return usual + " or rarely " + rare + " of " + bits + " bits";
        }
    }

    /** Any few bits, which need not be alike. */
    record Listed(JointLaw joint) implements TabulatedSum {
        public static boolean holdsBits(JointLaw law) {
            return law.outcomes().stream().flatMap(List::stream).allMatch(value -> value == 0 || value == 1);
        }

        @Override
        public JointLaw sum() {
            return joint.sum();
        }

        @Override
        public boolean isDependent() {
            return Dependence.exists(joint);
        }

        @Override
        public boolean isNegativelyCorrelated() {
            return NegativeCorrelation.violation(joint).isEmpty();
        }

        @Override
        public boolean mayBeAssociated() {
            return Dependence.isAssociated(joint);
        }

        @Override
        public String toString() {
            return "a table of " + Words.count(joint.dimension(), "bit");
        }
    }
}
