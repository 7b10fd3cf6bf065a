package twosteps.suite.internal.checking.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.chance.internal.laws.Laws;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.lemmas.internal.probability.BitSum;
import twosteps.model.lemmas.internal.probability.ClassicalSum;
import twosteps.model.lemmas.internal.probability.Deviation;
import twosteps.model.lemmas.internal.probability.TabulatedSum;
import twosteps.model.lemmas.internal.probability.Tail;
import twosteps.suite.internal.checking.Check;
import twosteps.suite.internal.checking.Checks;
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
    @CsvSource({"UPPER, 2.4", "LOWER, 1.5", "LARGE, 2.4"})
    void aDivisorThatIsTooSmallIsCaught(Tail tail, double divisor) {
        Check search = LawSearches.ofSums(tail.withDivisor(divisor, BitSum::mayBeAssociated), tail);

        assertThat(Checks.run(search).verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void theLowerBoundFailsForBitsOfAnyDependence() {
        Check search = LawSearches.ofSums(Tail.LOWER.withDivisor(2, sum -> true), Tail.LOWER);

        assertThat(Checks.run(search).verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void aThresholdThatIsAWholeNumberIsNotMovedByRounding() {
        // In doubles, 1.1 · 100 is above 110 and (1 − 0.9) · 100 is below 10.
        BitSum coins = new ClassicalSum.Coins(1000, new BigFraction(1, 10));

        assertThat(excess(Tail.UPPER, coins, BitSums.percent(10))).startsWith("P(X ≥ 110)");
        assertThat(excess(Tail.LOWER, coins, BitSums.percent(90))).startsWith("P(X ≤ 10)");
    }

    @Test
    void aMeanWithHundredsOfDigitsStillGivesItsBound() {
        for (int balls = 125; balls <= 145; balls++) {
            ClassicalSum bins = new ClassicalSum.HitBins(balls, 199);

            assertThat(excess(Tail.LARGE, bins, new BigFraction(1, 10)))
                    .contains(" > " + LogProbability.ofLn(-10 * bins.count().mean()) + " for ");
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

    /** How a tail exceeds a bound that is far too small, which shows the threshold and the bound. */
    private static String excess(Tail tail, BitSum sum, BigFraction delta) {
        return tail.withDivisor(0.01, any -> true)
                .in(new Deviation(sum, delta))
                .failure()
                .orElseThrow()
                .detail();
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
