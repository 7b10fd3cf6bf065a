package twosteps.model.chance.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class NegativeAssociationTest {
    @Test
    void theLawsThatTheProofsUseAreAssociatedAndCorrelatedNegatively() {
        List<BigFraction> chances = List.of(BigFraction.ONE_HALF, BigFraction.ONE_THIRD, new BigFraction(1, 6));
        JointLaw oneHot = new JointLaw(Map.of(
                List.of(1, 0, 0), chances.get(0), List.of(0, 1, 0), chances.get(1), List.of(0, 0, 1), chances.get(2)));
        for (JointLaw law : List.of(
                Laws.permutation(List.of(1, 2, 3, 4, 5)),
                Laws.drawsWithoutReplacement(List.of(0, 0, 1, 1, 1, 4), 4),
                Laws.subset(7, 3),
                Laws.binLoads(4, 4),
                Laws.binLoads(4, 6)
                        .map(loads -> loads.stream().map(Integer::signum).toList()),
                oneHot,
                Laws.independentBits(chances),
                oneHot.times(Laws.binLoads(2, 3)),
                JointLaw.certain(List.of()))) {
            assertThat(NegativeAssociation.violation(law)).as("%s", law).isEmpty();
            assertThat(NegativeCorrelation.violation(law)).as("%s", law).isEmpty();
        }
    }

    @Test
    void joinersOfOneHostAreNotAssociatedNegatively() {
        assertThat(NegativeAssociation.violation(Laws.joinersOfOneHost(2, 4, 2, 1))
                        .orElseThrow())
                .hasToString("P(A and B) = 1/8 > 1/16 = P(A)·P(B) for A: X0 ≥ 1 and B: X1 ≥ 1");
    }

    @Test
    void twoFairBitsAndTheirParityAreCorrelatedNegativelyButNotAssociated() {
        JointLaw parity =
                JointLaw.uniform(List.of(List.of(0, 0, 0), List.of(0, 1, 1), List.of(1, 0, 1), List.of(1, 1, 0)));
        assertThat(NegativeCorrelation.violation(parity)).isEmpty();
        assertThat(NegativeAssociation.violation(parity).orElseThrow())
                .hasToString("P(A and B) = 1/2 > 3/8 = P(A)·P(B) for A: X0 ≥ 1 and B: (X1, X2) ≥ (0, 1) or (1, 0)");
    }

    @Property(tries = 300)
    @StatisticsReport(onFailureOnly = true)
    void theDeciderAgreesWithItsNaiveTwinAndItsWitnessesAreReal(@ForAll("laws") JointLaw law) {
        Optional<NegativeAssociation.Violation> violation = NegativeAssociation.violation(law);
        assertThat(violation.isEmpty()).isEqualTo(NaiveAssociation.holds(law));
        violation.ifPresent(found -> {
            assertThat(found.first().indices())
                    .doesNotContainAnyElementsOf(found.second().indices());
            assertThat(found.chanceOfBoth()).isGreaterThan(found.productOfChances());
        });
        Statistics.collect(violation.isPresent());
        Statistics.coverage(seen -> {
            seen.check(true).percentage(share -> share > 10);
            seen.check(false).percentage(share -> share > 10);
        });
    }

    @Test
    void refusesALawWithTooManyVariablesOrEvents() {
        for (JointLaw law : List.of(Laws.subset(13, 1), Laws.permutation(List.of(1, 2, 3, 4, 5, 6)))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> NegativeAssociation.violation(law))
                    .withMessageContaining("too large to enumerate");
        }
    }

    /** Arbitrary laws are seldom associated, so half are permutations with at most one outcome added. */
    @Provide
    Arbitrary<JointLaw> laws() {
        Arbitrary<JointLaw> arbitrary = Arbitraries.integers()
                .between(2, 4)
                .flatMap(dimension -> vectors(dimension).list().ofMinSize(1).ofMaxSize(6))
                .map(JointLaw::uniform);
        Arbitrary<JointLaw> nearlyAssociated = vectors(3)
                .flatMap(values -> vectors(3)
                        .list()
                        .ofMaxSize(1)
                        .map(added -> JointLaw.uniform(
                                Stream.concat(Laws.permutation(values).outcomes().stream(), added.stream())
                                        .toList())));
        return Arbitraries.oneOf(List.of(arbitrary, nearlyAssociated));
    }

    private static Arbitrary<List<Integer>> vectors(int dimension) {
        return Arbitraries.integers().between(-1, 1).list().ofSize(dimension);
    }
}
