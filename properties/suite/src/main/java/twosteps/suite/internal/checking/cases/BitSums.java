package twosteps.suite.internal.checking.cases;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.lemmas.internal.probability.BitSum;
import twosteps.model.lemmas.internal.probability.ClassicalSum;
import twosteps.model.lemmas.internal.probability.TabulatedSum;

/** Generates sums of bits, from a handful to a hundred thousand. */
final class BitSums {
    private BitSums() {}

    static Arbitrary<BitSum> all() {
        return Arbitraries.frequencyOf(
                Tuple.of(2, coins()),
                Tuple.of(2, draws()),
                Tuple.of(1, hitBins()),
                Tuple.of(1, twoSizes()),
                Tuple.of(2, barelyCorrelated()),
                Tuple.of(1, listed()));
    }

    /** Chernoff's bounds are tightest for many unlikely bits, so chances of the form 1/m get their own share. */
    private static Arbitrary<BitSum> coins() {
        Arbitrary<BigFraction> chances =
                Arbitraries.oneOf(oneIn(2, 100), SmallLaws.uniform(1, 99).map(BitSums::percent));
        return Combinators.combine(size(100_000), chances).as(ClassicalSum.Coins::new);
    }

    private static Arbitrary<BitSum> draws() {
        return Combinators.combine(size(100_000), size(100_000), size(1_000_000))
                .as((marked, draws, others) -> new ClassicalSum.Draws(Math.max(marked, draws) + others, marked, draws));
    }

    private static Arbitrary<BitSum> hitBins() {
        return Combinators.combine(SmallLaws.uniform(1, 200), SmallLaws.uniform(1, 200))
                .as(ClassicalSum.HitBins::new);
    }

    /** Any two sizes. Most such laws miss the hypotheses, which the checks must notice. */
    private static Arbitrary<BitSum> twoSizes() {
        Arbitrary<Integer> sizes = SmallLaws.uniform(0, 12);
        return Combinators.combine(sizes, sizes, SmallLaws.uniform(1, 12), oneIn(2, 200))
                .as((usual, rare, spare, chance) ->
                        new TabulatedSum.TwoSizes(Math.max(usual, rare) + spare, usual, rare, chance));
    }

    /** Laws at the edge of Definition 1, whose sum drops to almost nothing about as often as that allows. */
    private static Arbitrary<BitSum> barelyCorrelated() {
        return Combinators.combine(
                        SmallLaws.uniform(8, 32),
                        SmallLaws.uniform(1, 12),
                        SmallLaws.uniform(0, 2),
                        SmallLaws.uniform(-1, 8))
                .as((ones, zeros, rare, slack) -> {
                    int bits = ones + zeros;
                    // If no bit is set once in so many times, then any two bits are uncorrelated.
                    int odds = ones * (bits - 1) / zeros;
                    return new TabulatedSum.TwoSizes(bits, ones, rare, new BigFraction(1, odds + slack));
                });
    }

    private static Arbitrary<BitSum> listed() {
        return SmallLaws.uniform(2, 4)
                .flatMap(bits -> SmallLaws.tables(SmallLaws.uniform(0, 1).list().ofSize(bits)))
                .map(TabulatedSum.Listed::new);
    }

    /** Small and large sizes alike. */
    private static Arbitrary<Integer> size(int most) {
        return Arbitraries.oneOf(Arbitraries.integers().between(1, most), SmallLaws.uniform(1, most));
    }

    private static Arbitrary<BigFraction> oneIn(int least, int most) {
        return SmallLaws.uniform(least, most).map(odds -> new BigFraction(1, odds));
    }

    static BigFraction percent(int hundredths) {
        return new BigFraction(hundredths, 100);
    }
}
