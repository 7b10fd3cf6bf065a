package twosteps.model.chance;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.chance.internal.Draws;

class CoinsTest {
    private static final int SAMPLES = 200_000;

    /** Six standard deviations of a frequency among so many samples. */
    private static final double MARGIN = 3 / Math.sqrt(SAMPLES);

    private final Coins coins = Coins.seeded(1);

    @Test
    void aSeedMeansTheSameCoinsForEver() {
        assertThat(Coins.seeded(0).bits()).as("the first output of SplitMix64").isEqualTo(0xE220A8397B1DCDAFL);
    }

    @Test
    void theOrderOfAPathMatters() {
        assertThat(coins.at(1).at(2).bits()).isNotEqualTo(coins.at(2).at(1).bits());
        assertThat(coins.named("a").bits()).isNotEqualTo(coins.named("b").bits());
    }

    @Test
    void neighbouringBranchesAreUniformAndIndependent() {
        Map<Integer, Long> pairs =
                frequencies(i -> 3 * coins.at(i).below(3) + coins.at(i + 1).below(3));

        assertThat(pairs).hasSize(9);
        pairs.values()
                .forEach(count -> assertThat((double) count / SAMPLES).isBetween(1 / 9.0 - MARGIN, 1 / 9.0 + MARGIN));
    }

    @Test
    void aDrawWithoutReplacementMakesEverySubsetEquallyLikely() {
        Map<Integer, Long> subsets =
                frequencies(i -> Arrays.stream(Draws.distinct(IntList.of(1, 2, 4, 8), 2, coins.at(i)))
                        .sum());

        assertThat(subsets).containsOnlyKeys(3, 5, 6, 9, 10, 12);
        subsets.values()
                .forEach(count -> assertThat((double) count / SAMPLES).isBetween(1 / 6.0 - MARGIN, 1 / 6.0 + MARGIN));
    }

    @ParameterizedTest
    @CsvSource({"10, 0.3", "10, 0.9", "400000, 0.00025", "3000, 0.4", "5, 0", "5, 1", "0, 0.5"})
    void aBinomialDrawFollowsTheBinomialDistribution(int trials, double p) {
        Map<Integer, Long> counts = new TreeMap<>(frequencies(i -> (int) Draws.binomial(trials, p, coins.at(i))));
        BinomialDistribution law = new BinomialDistribution(trials, p);

        long soFar = 0;
        for (Map.Entry<Integer, Long> count : counts.entrySet()) {
            soFar += count.getValue();
            assertThat(Math.abs((double) soFar / SAMPLES - law.cumulativeProbability(count.getKey())))
                    .isLessThan(MARGIN);
        }
    }

    private static Map<Integer, Long> frequencies(IntUnaryOperator sample) {
        return IntStream.range(0, SAMPLES)
                .map(sample)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
    }
}
