package twosteps.model.chance.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class LawsTest {
    @Test
    void drawsAreUniformOverWhatIsLeft() {
        assertThat(Laws.permutation(List.of(1, 2, 3, 4)).weights())
                .hasSize(24)
                .containsEntry(List.of(3, 1, 4, 2), new BigFraction(1, 24));
        assertThat(Laws.drawsWithoutReplacement(List.of(7, 7, 7, -1), 2))
                .hasToString("{(-1, 7): 1/4, (7, -1): 1/4, (7, 7): 1/2}");
        assertThat(Laws.subset(3, 2)).hasToString("{(0, 1, 1): 1/3, (1, 0, 1): 1/3, (1, 1, 0): 1/3}");
    }

    @Test
    void ballsFallIndependently() {
        assertThat(Laws.binLoads(3, 2)).hasToString("{(0, 3): 1/8, (1, 2): 3/8, (2, 1): 3/8, (3, 0): 1/8}");
    }

    @Test
    void bitsKeepTheirOwnChances() {
        List<BigFraction> chances = List.of(BigFraction.ONE_THIRD, BigFraction.TWO_THIRDS);
        assertThat(Laws.independentBits(chances)).hasToString("{(0, 0): 2/9, (0, 1): 4/9, (1, 0): 1/9, (1, 1): 2/9}");
    }

    @Test
    void joinersOfOneHostMatchTheWholeExperimentOfDrawingAPoolAndDrawingFromIt() {
        JointLaw experiment = Laws.drawsWithoutReplacement(List.of(0, 1, 2, 3, 4), 3)
                .flatMap(pool -> {
                    JointLaw joiner =
                            Laws.drawsWithoutReplacement(pool, 2).map(tokens -> List.of(tokens.contains(0) ? 1 : 0));
                    return joiner.times(joiner).times(joiner);
                });
        assertThat(Laws.joinersOfOneHost(3, 5, 3, 2)).isEqualTo(experiment);
    }

    @Test
    void exchangeableBitsSpreadEachSumEvenly() {
        ExchangeableBits bits = ExchangeableBits.of(2, Map.of(1, BigFraction.TWO_THIRDS, 2, BigFraction.ONE_THIRD));
        assertThat(bits).hasToString("2 exchangeable bits with sum {1: 2/3, 2: 1/3}");
        assertThat(bits.joint()).hasToString("{(0, 1): 1/3, (1, 0): 1/3, (1, 1): 1/3}");
    }

    @Test
    void impossibleParametersAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Laws.drawsWithoutReplacement(List.of(1), 2))
                .withMessageContaining("draws");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Laws.binLoads(1, 0))
                .withMessageContaining("bins");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Laws.joinersOfOneHost(2, 5, 6, 1))
                .withMessageContaining("pool");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Laws.independentBits(List.of(BigFraction.TWO)))
                .withMessageContaining("chance");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExchangeableBits.of(2, Map.of(3, BigFraction.ONE)))
                .withMessageContaining("sums [3]");
    }
}
