package twosteps.model.chance.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class NegativeCorrelationTest {
    @Test
    void joinersCorrelatePositivelyOnlyIfTheyShareAHost() {
        assertThat(NegativeCorrelation.violation(Laws.joinersOfOneHost(3, 4, 2, 1))
                        .orElseThrow())
                .hasToString("E[X0·X1] = 1/8 > 1/16 = E[X0]·E[X1]");
        assertThat(NegativeCorrelation.violation(
                        Laws.joinersOfOneHost(1, 4, 2, 1).times(Laws.joinersOfOneHost(1, 4, 2, 1))))
                .isEmpty();
    }

    @Test
    void signedVariablesCanBeAssociatedYetFailOnATriple() {
        JointLaw law = JointLaw.uniform(List.of(List.of(0, 1, -1), List.of(1, 0, -1)));
        assertThat(NegativeAssociation.violation(law)).isEmpty();
        assertThat(NegativeCorrelation.violation(law))
                .contains(
                        new NegativeCorrelation.Violation(List.of(0, 1, 2), BigFraction.ZERO, new BigFraction(-1, 4)));
    }

    @Test
    void sixteenBitsMayAllBeZeroOnceInSixtyFiveTimesButNotOnceInSixtyFour() {
        assertThat(NegativeCorrelation.violation(noneOrThirteen(65))).isEmpty();
        assertThat(NegativeCorrelation.violation(noneOrThirteen(64))
                        .orElseThrow()
                        .subset())
                .containsExactly(0, 1);
    }

    @Property(tries = 200)
    @StatisticsReport(onFailureOnly = true)
    void theShortcutForExchangeableBitsAgreesWithListingEverySubset(@ForAll("exchangeable") ExchangeableBits bits) {
        Optional<NegativeCorrelation.Violation> violation = NegativeCorrelation.violation(bits);
        assertThat(violation).isEqualTo(NegativeCorrelation.violation(bits.joint()));
        Statistics.collect(violation.isPresent());
        Statistics.coverage(seen -> {
            seen.check(true).count(count -> count > 0);
            seen.check(false).count(count -> count > 0);
        });
    }

    @Test
    void refusesALawWithTooManySubsets() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NegativeCorrelation.violation(Laws.subset(30, 1)))
                .withMessageContaining("too large to enumerate");
    }

    @Provide
    Arbitrary<ExchangeableBits> exchangeable() {
        return Arbitraries.integers()
                .between(0, 6)
                .flatMap(bits -> Arbitraries.integers()
                        .between(0, bits)
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(5)
                        .map(sums -> ExchangeableBits.of(
                                bits,
                                sums.stream()
                                        .collect(Collectors.toMap(
                                                sum -> sum,
                                                sum -> new BigFraction(1, sums.size()),
                                                BigFraction::add)))));
    }

    private static ExchangeableBits noneOrThirteen(int odds) {
        return ExchangeableBits.of(16, Map.of(0, new BigFraction(1, odds), 13, new BigFraction(odds - 1, odds)));
    }
}
