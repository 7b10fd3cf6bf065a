package twosteps.model.lemmas.internal.probability;

import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.CountLaw;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.chance.internal.tails.Occupancy;
import twosteps.model.internal.Words;

/** The families that are negatively associated at every size. {@link NaCorrelation} decides it for small ones. */
public sealed interface ClassicalSum extends BitSum {
    CountLaw count();

    @Override
    default LogProbability atLeast(long ones) {
        return count().atLeast(ones);
    }

    @Override
    default LogProbability atMost(long ones) {
        return count().atMost(ones);
    }

    @Override
    default boolean isNegativelyCorrelated() {
        return true;
    }

    @Override
    default boolean mayBeAssociated() {
        return true;
    }

    record Coins(int coins, BigFraction chance) implements ClassicalSum {
        @Override
        public CountLaw count() {
            return new Binomial(coins, chance.doubleValue());
        }

        @Override
        public BigFraction mean() {
            return chance.multiply(coins);
        }

        @Override
        public boolean isDependent() {
            return false;
        }

        @Override
        public String toString() {
            return "Bin(" + coins + ", " + Weights.text(chance) + ")";
        }
    }

    /** For each draw without replacement, whether it is marked. */
    record Draws(int population, int marked, int draws) implements ClassicalSum {
        @Override
        public CountLaw count() {
            return new Hypergeometric(population, marked, draws);
        }

        @Override
        public BigFraction mean() {
            return new BigFraction(marked, population).multiply(draws);
        }

        @Override
        public boolean isDependent() {
            return draws > 1 && marked > 0 && marked < population;
        }

        @Override
        public String toString() {
            return "Hyp(" + population + ", " + marked + ", " + draws + ")";
        }
    }

    /** For each bin, whether a ball hit it. */
    record HitBins(int balls, int bins) implements ClassicalSum {
        @Override
        public CountLaw count() {
            return new Occupancy(balls, bins);
        }

        @Override
        public BigFraction mean() {
            return BigFraction.ONE
                    .subtract(new BigFraction(bins - 1, bins).pow(balls))
                    .multiply(bins);
        }

        @Override
        public boolean isDependent() {
            return balls > 0 && bins > 1;
        }

        @Override
        public String toString() {
            return Words.count(balls, "ball") + " in " + Words.count(bins, "bin");
        }
    }
}
