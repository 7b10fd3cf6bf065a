package twosteps.suite.claims.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.chance.internal.laws.Laws;
import twosteps.suite.claims.internal.Checks;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

class ChernoffTest {
    @Test
    void aThousandCoinsRefuteTheUpperBoundButNotItsRepair() {
        String coins = "{'kind':'coins','coins':1000,'chance':'1/10','delta':'0.9'}";

        assertThat(Cases.replay("chernoff-upper", Reading.PRINTED, coins).orElseThrow())
                .hasToString("P(X ≥ 190) = 7.62e-18 > 2.58e-18 for Bin(1000, 1/10), δ=0.9");
        assertThat(Cases.replay("chernoff-upper", Reading.REPAIRED, coins)).isEmpty();
    }

    @Test
    void sixteenBitsThatAreRarelyAllZeroRefuteTheLowerBoundButMissItsRepair() {
        String bits = "{'kind':'two-sizes','bits':16,'usual':13,'rare':0,'chance':'1/65','delta':'0.99'}";

        assertThat(Cases.replay("chernoff-lower", Reading.PRINTED, bits).orElseThrow())
                .hasToString("P(X ≤ 0) = 0.0154 > 0.0153 for 13 or rarely 0 of 16 bits, δ=0.99");
        assertThat(Cases.replay("chernoff-lower", Reading.REPAIRED, bits)).isEmpty();
    }

    @Test
    void theSameBitsAreNoWitnessOnceTheyAreAllZeroOftenEnoughToCorrelate() {
        String bits = "{'kind':'two-sizes','bits':16,'usual':13,'rare':0,'chance':'1/64','delta':'0.99'}";

        assertThat(Cases.replay("chernoff-lower", Reading.PRINTED, bits)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UPPER, 12, 5", "LOWER, 3, 2", "LARGE, 12, 5"})
    void aDivisorThatIsTooSmallIsCaught(Tail tail, int numerator, int denominator) {
        TailBound bound = new TailBound(tail, new BigFraction(numerator, denominator), BitSum::mayBeAssociated);

        assertThat(Checks.run(bound.check()).verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void theLowerBoundFailsForBitsOfAnyDependence() {
        TailBound bound = new TailBound(Tail.LOWER, BigFraction.TWO, sum -> true);

        assertThat(Checks.run(bound.check()).verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void aThresholdThatIsAWholeNumberIsNotMovedByRounding() {
        // In doubles, 1.1 · 100 is above 110 and (1 − 0.9) · 100 is below 10.
        BitSum coins = new ClassicalSum.Coins(1000, new BigFraction(1, 10));

        assertThat(Tail.UPPER.event(coins, coins.mean(), BitSums.percent(10)).text())
                .isEqualTo("X ≥ 110");
        assertThat(Tail.LOWER.event(coins, coins.mean(), BitSums.percent(90)).text())
                .isEqualTo("X ≤ 10");
    }

    @Test
    void aMeanWithHundredsOfDigitsStillGivesItsBound() {
        for (int balls = 125; balls <= 145; balls++) {
            ClassicalSum bins = new ClassicalSum.HitBins(balls, 199);

            assertThat(Tail.LARGE
                            .bound(bins.mean(), BigFraction.ONE, BigFraction.ONE)
                            .ln())
                    .isCloseTo(-bins.count().mean(), within(1e-9));
        }
    }

    @Test
    void theShortcutsForTwoSizesAgreeWithTheListedLaw() {
        for (int usual = 0; usual <= 4; usual++) {
            for (int rare = 0; rare <= 4; rare++) {
                for (int odds : List.of(2, 9, 100)) {
                    assertAgreesWithItsTable(new TabulatedSum.TwoSizes(4, usual, rare, new BigFraction(1, odds)));
                }
            }
        }
    }

    private static void assertAgreesWithItsTable(TabulatedSum.TwoSizes sizes) {
        BitSum table = new TabulatedSum.Listed(sizes.sum().flatMap(ones -> Laws.subset(sizes.bits(), ones.get(0))));

        assertThat(sizes.isDependent()).as("%s", sizes).isEqualTo(table.isDependent());
        assertThat(sizes.isNegativelyCorrelated()).as("%s", sizes).isEqualTo(table.isNegativelyCorrelated());
        assertThat(sizes.mayBeAssociated() || !table.mayBeAssociated())
                .as("%s", sizes)
                .isTrue();
    }
}
