package twosteps.model.chance.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class JointLawTest {
    private static final JointLaw LAW =
            JointLaw.uniform(List.of(List.of(2, -1, 0), List.of(0, 1, 0), List.of(2, -1, 0), List.of(0, 1, 5)));

    @Test
    void printsItsOutcomesInOrderWithTheirWeights() {
        assertThat(LAW).hasToString("{(0, 1, 0): 1/4, (0, 1, 5): 1/4, (2, -1, 0): 1/2}");
    }

    @Test
    void isRebuiltFromItsWeightsAndIgnoresImpossibleOutcomes() {
        Map<List<Integer>, BigFraction> stored = new HashMap<>(LAW.weights());
        stored.put(List.of(9, 9, 9), BigFraction.ZERO);
        JointLaw rebuilt = new JointLaw(stored);
        stored.clear();
        assertThat(rebuilt).isEqualTo(LAW).hasSameHashCodeAs(LAW);
    }

    @Test
    void expectationsAreExact() {
        assertThat(LAW.mean(2)).isEqualTo(new BigFraction(5, 4));
        assertThat(LAW.expectation(x -> new BigFraction(x.get(0) * x.get(1)))).isEqualTo(BigFraction.MINUS_ONE);
        assertThat(LAW.probability(x -> x.get(2) == 0)).isEqualTo(BigFraction.THREE_QUARTERS);
    }

    @Test
    void marginalsSumsAndBlocksMergeEqualOutcomes() {
        assertThat(LAW.marginal(List.of(1, 0))).hasToString("{(-1, 2): 1/2, (1, 0): 1/2}");
        assertThat(LAW.sum()).hasToString("{1: 3/4, 6: 1/4}");
        assertThat(LAW.mapBlocks(
                        List.of(new Block(List.of(2, 0), x -> x.get(0) - x.get(1)), new Block(List.of(1), x -> 7))))
                .hasToString("{(-2, 7): 1/2, (0, 7): 1/4, (5, 7): 1/4}");
    }

    @Test
    void anIndependentProductMultipliesTheWeights() {
        assertThat(LAW.sum().times(LAW.marginal(List.of(0))))
                .hasToString("{(1, 0): 3/8, (1, 2): 3/8, (6, 0): 1/8, (6, 2): 1/8}");
    }

    @Test
    void refusesWhatIsNoDistribution() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new JointLaw(Map.of(List.of(0), BigFraction.ONE_HALF)))
                .withMessageContaining("add up to 1/2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new JointLaw(Map.of(List.of(0), BigFraction.TWO, List.of(1), BigFraction.MINUS_ONE)))
                .withMessageContaining("negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JointLaw.uniform(List.of(List.of(0), List.of(0, 1))))
                .withMessageContaining("same number");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JointLaw.uniform(List.of()))
                .withMessageContaining("at least one");
    }

    @Test
    void refusesUnknownAndOverlappingIndices() {
        Block block = new Block(List.of(0, 1), x -> 0);
        assertThatIllegalArgumentException().isThrownBy(() -> LAW.mean(3)).withMessageContaining("from 0 to 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LAW.mapBlocks(List.of(block, block)))
                .withMessageContaining("twice");
    }

    @Test
    void refusesToGrowBeyondWhatCanBeListed() {
        JointLaw wide =
                JointLaw.uniform(IntStream.range(0, 400).mapToObj(List::of).toList());
        assertThatIllegalArgumentException().isThrownBy(() -> wide.times(wide)).withMessageContaining("too large");
    }
}
