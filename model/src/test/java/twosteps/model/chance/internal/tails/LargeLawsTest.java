package twosteps.model.chance.internal.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargeLawsTest {
    private static final int BILLION = 1_000_000_000;
    private static final long QUADRILLION = 1_000_000_000_000_000L;

    /** At n = 10⁶ and c = 510, where λ = 28 and cλ = 14280. */
    @Test
    void swarmSizeAndGoodNodesHaveTheirKnownValuesAtThePapersConstants() {
        Binomial swarm = new Binomial(1_000_000, 2 * 0.01428);
        Binomial side = new Binomial(1_000_000, 0.01428);
        assertThat(swarm.atMost(7140).plus(swarm.atLeast(28_560)).log10()).isCloseTo(-0.3003173, within(5e-8));
        assertThat(side.atMost(7140).plus(side.atLeast(28_560)).log10()).isCloseTo(-964.73839, within(5e-6));
        assertThat(new Hypergeometric(1_062_500, 937_500, 7140).atMost(5880).log10())
                .isCloseTo(-47.527898, within(5e-7));
        assertThat(new Binomial(1000, 0.1).atLeast(190)).hasToString("7.62e-18");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5000, 40_000, 400_000, 3_200_000})
    void aBillionTrialsMatchTheTermByTermSumOfCommonsMath(int excess) {
        BinomialDistribution binomial = new BinomialDistribution(null, BILLION, 0.3);
        long from = 300_000_000L + excess;
        Digits.assertAgree(
                9, new Binomial(BILLION, 0.3).atLeast(from), lnSum(i -> binomial.logProbability((int) (from + i))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5000, 40_000, 400_000, 1_700_000})
    void aBillionMembersMatchTheTermByTermSumOfCommonsMath(int deficit) {
        HypergeometricDistribution draws =
                new HypergeometricDistribution(null, 1_100_000_000, 550_000_000, 400_000_000);
        long from = 200_000_000L - deficit;
        Digits.assertAgree(
                9,
                new Hypergeometric(1_100_000_000, 550_000_000, 400_000_000).atMost(from),
                lnSum(i -> draws.logProbability((int) (from - i))));
    }

    /** With a fair coin the normal approximation is off by a factor of about 1 + z⁴/trials. */
    @ParameterizedTest
    @ValueSource(longs = {0, 10_000_000, 100_000_000, 500_000_000})
    void aQuadrillionFairCoinsAreNormal(long excess) {
        double normalTail = Erf.erfc((excess + 0.5) / Math.sqrt(QUADRILLION / 2.0)) / 2;
        Digits.assertAgree(
                9, new Binomial(QUADRILLION, 0.5).atLeast(QUADRILLION / 2 + excess + 1), Math.log(normalTail));
    }

    /** One more ball raises the count to k only from k − 1, by hitting a marked bin that was empty. */
    @ParameterizedTest
    @CsvSource({"2, 1000000000", "16, 1000000000", "1, 400000000", "4, 999999999"})
    void occupancyOfABillionBinsObeysTheRecurrenceOverBalls(long load, long marked) {
        Occupancy before = new Occupancy(load * BILLION, BILLION, marked);
        Occupancy after = new Occupancy(load * BILLION + 1, BILLION, marked);
        for (long deficit : new long[] {0, 10, 4000, 100_000, 2_000_000}) {
            long k = (long) before.mean() - deficit;
            LogProbability raised = before.exactly(k).times((double) (marked - k) / BILLION);
            Digits.assertAgree(9, after.atMost(k).plus(raised), before.atMost(k).ln());
        }
    }

    @ParameterizedTest
    @CsvSource({"40000, 1000000000", "2000000000, 1000000000", "21000000000, 1000000000", "400000, 100000"})
    void theTwoTailsAndTheMassBetweenThemAddUpToOne(long balls, long bins) {
        Occupancy law = new Occupancy(balls, bins);
        long k = Math.round(law.mean());
        assertThat(law.atMost(k - 1).value()
                        + law.exactly(k).value()
                        + law.atLeast(k + 1).value())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void extremeOccupanciesMatchTheirClosedForms() {
        double lnOneBinEmpty = 23_000e9 * Math.log1p(-1e-9);
        Digits.assertAgree(
                9, new Occupancy(23_000L * BILLION, BILLION).atMost(BILLION - 1), Math.log(BILLION) + lnOneBinEmpty);
        Digits.assertAgree(9, new Occupancy(BILLION, BILLION, 20_000).exactly(0), BILLION * Math.log1p(-2e-5));
        Digits.assertAgree(9, new Occupancy(BILLION, BILLION).atMost(1), (1 - BILLION) * Math.log(BILLION));
        double lnNoCollision = 0;
        for (int ball = 0; ball < 40_000; ball++) {
            lnNoCollision += Math.log1p(-ball / 1e9);
        }
        Digits.assertAgree(9, new Occupancy(40_000, BILLION).atLeast(40_000), lnNoCollision);
    }

    @Test
    void aCountThatIsCertainHasAllItsMassInOnePlace() {
        for (CountLaw law : List.of(
                new Binomial(0, 0.5),
                new Binomial(BILLION, 0),
                new Binomial(QUADRILLION, 1),
                new Hypergeometric(0, 0, 0),
                new Hypergeometric(9, 9, 9),
                new Hypergeometric(9, 0, 9),
                new Occupancy(0, 1),
                new Occupancy(7, 1),
                new Occupancy(1, 5),
                new Occupancy(7, 5, 0))) {
            long k = Math.round(law.mean());
            assertThat(List.of(
                            law.exactly(k),
                            law.atMost(k),
                            law.atLeast(k),
                            law.atMost(Long.MAX_VALUE),
                            law.atLeast(Long.MIN_VALUE)))
                    .containsOnly(LogProbability.ONE);
            assertThat(List.of(
                            law.atMost(k - 1),
                            law.atLeast(k + 1),
                            law.atMost(Long.MIN_VALUE),
                            law.atLeast(Long.MAX_VALUE)))
                    .containsOnly(LogProbability.ZERO);
        }
    }

    @Test
    void impossibleParametersAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Binomial(-1, 0.5))
                .withMessageContaining("trials");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Binomial(Long.MAX_VALUE, 0.5))
                .withMessageContaining("trials");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Binomial(1, Double.NaN))
                .withMessageContaining("probability");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Hypergeometric(5, 2, 6))
                .withMessageContaining("draws");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Occupancy(5, 0))
                .withMessageContaining("bins");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Occupancy(5, 2, 3))
                .withMessageContaining("marked");
    }

    private static double lnSum(LongToDoubleFunction lnFallingTerm) {
        double lnFirst = lnFallingTerm.applyAsDouble(0);
        double sum = 0;
        double ratio = 1;
        for (long i = 1; ratio > 1e-16; i++) {
            sum += ratio;
            ratio = Math.exp(lnFallingTerm.applyAsDouble(i) - lnFirst);
        }
        return lnFirst + Math.log(sum);
    }
}
