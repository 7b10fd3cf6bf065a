package twosteps.model.chance.internal.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExactFractionsTest {
    @Property(tries = 200)
    void smallBinomialsMatch(@ForAll @IntRange(max = 60) int trials, @ForAll @IntRange(max = 64) int favourable) {
        assertMatches(new Binomial(trials, favourable / 64.0), ExactCount.binomial(trials, favourable, 64));
    }

    @Property(tries = 200)
    void smallHypergeometricsMatch(
            @ForAll @IntRange(max = 40) int successes,
            @ForAll @IntRange(max = 40) int failures,
            @ForAll @IntRange(max = 80) int wanted) {
        int population = successes + failures;
        int draws = Math.min(wanted, population);
        assertMatches(
                new Hypergeometric(population, successes, draws),
                ExactCount.hypergeometric(population, successes, draws));
    }

    @Property(tries = 200)
    void smallOccupanciesMatch(
            @ForAll @IntRange(max = 150) int balls,
            @ForAll @IntRange(max = 20) int marked,
            @ForAll @IntRange(max = 20) int unmarked) {
        int bins = Math.max(1, marked + unmarked);
        assertMatches(new Occupancy(balls, bins, marked), ExactCount.occupancy(balls, bins, marked));
    }

    @Test
    void fewBallsInABillionBinsMatch() {
        long bins = 1_000_000_000;
        for (long marked : new long[] {1, 1000, bins / 2, bins - 1, bins}) {
            assertMatches(new Occupancy(40, bins, marked), ExactCount.occupancy(40, bins, marked));
        }
    }

    @Test
    void manyBallsInFewBinsMatch() {
        assertMatches(new Occupancy(10_000, 10), ExactCount.occupancy(10_000, 10, 10));
        assertMatches(new Occupancy(10_000, 12, 7), ExactCount.occupancy(10_000, 12, 7));
    }

    /** These laws are wide enough that sums near the mean are extrapolated, while those far from it are not. */
    @Test
    void wideLawsMatchOnBothSidesOfTheSeamBetweenSummingAndExtrapolating() {
        assertMatches(new Binomial(900, 0.25), ExactCount.binomial(900, 1, 4));
        assertMatches(new Hypergeometric(3000, 1400, 1300), ExactCount.hypergeometric(3000, 1400, 1300));
        assertMatches(new Occupancy(1100, 4000, 1200), ExactCount.occupancy(1100, 4000, 1200));
    }

    @Test
    void theComparisonCatchesALawThatIsOneBallShort() {
        assertThatThrownBy(() -> assertMatches(new Occupancy(29, 10), ExactCount.occupancy(30, 10, 10)))
                .isInstanceOf(AssertionError.class);
    }

    private static void assertMatches(CountLaw law, ExactCount exact) {
        int end = exact.ways().size();
        for (int k = -1; k <= end; k += end > 100 ? 3 : 1) {
            Digits.assertAgree(9, law.exactly(k), exact.lnBetween(k, k));
            Digits.assertAgree(9, law.atMost(k), exact.lnBetween(0, k));
            Digits.assertAgree(9, law.atLeast(k), exact.lnBetween(k, end));
        }
        assertThat(law.mean()).isCloseTo(exact.mean(), within(1e-9));
    }
}
