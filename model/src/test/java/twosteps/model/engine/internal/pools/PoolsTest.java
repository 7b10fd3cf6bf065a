package twosteps.model.engine.internal.pools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.Draws;
import twosteps.model.internal.Ids;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

/** The large engine's draws against the plain way: throw every token, and then choose. */
class PoolsTest {
    private static final int TOKENS = 3;
    private static final int SAMPLES = 200_000;
    private static final double SHARE = 0.6;
    private static final List<Order> ORDERS =
            List.of(new Order(0, 0.3, 0, 1), new Order(1, 0.25, 0.3, 1), new Order(2, 0.4, 0, 1));

    private enum Choice {
        EACH_MEMBER_ALIKE,
        FIRST_TOKENS,
        POOLS_INDEPENDENT
    }

    /** Which of two senders are in the share of which of three users, as six bits. */
    private static int thinned(Coins coins) {
        Revealed nothing = Revealed.nothingOf(IntList.of(0, 1), TOKENS);
        Thinning thinning = new Thinning(nothing, nothing, new int[] {0, 1});
        int bits = 0;
        for (Order order : ORDERS) {
            thinning.serve(order, SHARE, coins.at(order.node()));
            IntArrayList share = new IntArrayList();
            thinning.copyShare(order.node(), share);
            bits |= share.intStream()
                    .map(sender -> 1 << (2 * order.node() + sender))
                    .sum();
        }
        return bits;
    }

    private static int thrown(Coins coins, Choice choice) {
        int bits = 0;
        for (int sender = 0; sender < 2; sender++) {
            double start = 0;
            for (Order order : ORDERS) {
                Coins tokens = coins.at(sender).at(choice == Choice.POOLS_INDEPENDENT ? order.node() : 0);
                int count = 0;
                for (int token = 0; token < TOKENS; token++) {
                    double at = tokens.at(token).fraction() - start;
                    count += at >= 0 && at < order.passedOn() ? 1 : 0;
                    count += tokens.at(TOKENS + token).fraction() < order.kept() ? 1 : 0;
                }
                double chosen = 1 - Math.pow(1 - SHARE, choice == Choice.FIRST_TOKENS ? count : Math.min(1, count));
                bits |= coins.named("share").at(sender).at(order.node()).fraction() < chosen
                        ? 1 << (2 * order.node() + sender)
                        : 0;
                start += order.passedOn();
            }
        }
        return bits;
    }

    private static long[] histogram(int values, long seed, ToIntFunction<Coins> draw) {
        long[] counts = new long[values];
        IntStream.range(0, SAMPLES)
                .forEach(sample -> counts[draw.applyAsInt(Coins.seeded(seed).at(sample))]++);
        return counts;
    }

    @ParameterizedTest
    @EnumSource(Choice.class)
    void sharesHaveTheJointLawOfThrownTokensAndNotThatOfASimplerShortcut(Choice choice) {
        double fit = new ChiSquareTest()
                .chiSquareTestDataSetsComparison(
                        histogram(64, 1, PoolsTest::thinned), histogram(64, 2, coins -> thrown(coins, choice)));

        assertThat(fit > 1e-6).as("the fit is %s", fit).isEqualTo(choice == Choice.EACH_MEMBER_ALIKE);
    }

    @Test
    void whatOneRoundHasRevealedBindsTheNext() {
        Parameters parameters = Preset.TINY.parameters().with("tau=1");
        Revealed nobody = Revealed.nothingOf(IntList.of(), 1);
        Revealed oneTokenEach = Revealed.nothingOf(IntArrayList.toList(IntStream.range(0, 100)), 1);
        Pools first = new Pools(parameters, nobody, oneTokenEach, List.of(new Order(0, 0, 0.5, 1)), Coins.seeded(1));
        Pools second =
                new Pools(parameters, first.revealed(), nobody, List.of(new Order(1, 0.5, 0, 1)), Coins.seeded(2));

        assertThat(first.of(0).size()).isBetween(30, 70);
        assertThat(Stream.concat(first.of(0).stream(), second.of(1).stream()))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void aUnionSplitsIntoIndependentShares() {
        long[] counts = histogram(8, 3, coins -> {
            List<IntArrayList> shares = Pools.split(IntArrayList.of(7), 0.3, 3, coins);
            return shares.get(0).size()
                    + 2 * shares.get(1).size()
                    + 4 * shares.get(2).size();
        });
        double[] expected = IntStream.range(1, 8)
                .mapToDouble(bits -> Math.pow(0.3 / 0.7, Integer.bitCount(bits)))
                .toArray();

        assertThat(counts[0]).isZero();
        assertThat(new ChiSquareTest().chiSquareTest(expected, Arrays.copyOfRange(counts, 1, 8)))
                .isGreaterThan(1e-6);
    }

    @Test
    void twoDrawsFromAThinnedPoolOverlapAsTwoFromTheWholeAndReachEveryBlockOfSenders() {
        int senders = 70_000;
        Parameters parameters = Preset.LAB.parameters().with("delta=200,tau=1000");
        List<Order> orders = IntStream.range(0, 2000)
                .mapToObj(node -> new Order(node, 0, 4e-5, 2))
                .toList();
        Pools pools = new Pools(
                parameters,
                Revealed.nothingOf(IntList.of(), 1000),
                Revealed.nothingOf(IntArrayList.toList(IntStream.range(0, senders)), 1000),
                orders,
                Coins.seeded(4));
        double pool = senders * (1 - Math.pow(1 - 4e-5, 1000));
        ToDoubleFunction<ToDoubleFunction<Integer>> mean = figure ->
                orders.stream().map(Order::node).mapToDouble(figure).average().orElseThrow();

        assertThat(pools.neglected()).isPositive().isLessThan(1e-12);
        assertThat(mean.applyAsDouble(node -> pools.of(node).size())).isCloseTo(pool, withinPercentage(0.3));
        assertThat(mean.applyAsDouble(node -> Ids.count(
                        pools.drawsOf(node).get(0), pools.drawsOf(node).get(1)::contains)))
                .isCloseTo(200 * 200 / pool, withinPercentage(3));
        assertThat(mean.applyAsDouble(node -> Ids.count(pools.drawsOf(node).get(0), id -> id >= 63_000)))
                .isCloseTo(20, withinPercentage(3));
        assertThat(pools.drawsOf(0))
                .allSatisfy(draw -> assertThat(List.copyOf(draw))
                        .hasSize(200)
                        .doesNotHaveDuplicates()
                        .isSubsetOf(pools.of(0)));
        assertThat(Set.copyOf(pools.of(0))).hasSameSizeAs(pools.of(0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 4, 72.5, 2300})
    void poissonAndBinomialDrawsHaveTheirLaws(double mean) {
        assertFits(coins -> Draws.poisson(mean, coins), new PoissonDistribution(mean));
        int trials = (int) (1.3 * mean) + 1;
        assertFits(
                coins -> Draws.largeBinomial(trials, mean / trials, coins),
                new BinomialDistribution(trials, mean / trials));
    }

    /** Kolmogorov's distance, which chance keeps below 0.006 in all but one of a million samples of this size. */
    private static void assertFits(ToIntFunction<Coins> draw, IntegerDistribution law) {
        long[] counts = histogram(3000, 5, draw);
        Arrays.parallelPrefix(counts, Long::sum);
        assertThat(IntStream.range(0, counts.length)
                        .mapToDouble(k -> Math.abs((double) counts[k] / SAMPLES - law.cumulativeProbability(k)))
                        .max()
                        .orElseThrow())
                .isLessThan(0.0061);
    }
}
