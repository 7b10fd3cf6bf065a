package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.parameters.Parameter;
import twosteps.suite.internal.checking.Cheapest;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

class SizingTest {
    private static Calculation bound(String claim, String overrides) {
        return new Checker(Settings.defaults().set(overrides)).calculate(Claims.named(claim), Reading.REPAIRED);
    }

    @Test
    void aBoundForOneRoundIsSummedOverTheRounds() {
        Sizing sized = bound("swarm-size", "rounds=1e6").size(List.of(Parameter.C), OptionalDouble.of(1e-9));
        long c = sized.values().orElseThrow().get(Parameter.C);

        assertThat(bound("swarm-size", "c=" + c).log10Failure() + 6)
                .isLessThanOrEqualTo(-9)
                .isEqualTo(sized.log10Failure());
        assertThat(bound("swarm-size", "c=" + (c - 1)).log10Failure() + 6).isGreaterThan(-9);
    }

    @Test
    void aBoundForAWholeRunIsNot() {
        Sizing sized = bound("overlay-intact", "n=2000,c=6,r=12")
                .size(List.of(Parameter.TAU, Parameter.DELTA), OptionalDouble.of(1e-6));

        assertThat(sized.log10Failure())
                .isEqualTo(sized.calculation().log10Failure())
                .isBetween(-6.1, -6.0);
        assertThat(sized.copiesPerNode()).isLessThan(sized.copiesPerNodeInThePaper());
    }

    @Test
    void withoutATargetItFindsTheCheapestPairThatMeetsTheClaim() {
        Sizing sized =
                bound("routing-delivery", "n=2000").size(List.of(Parameter.C, Parameter.R), OptionalDouble.empty());
        double least = Cheapest.grid(
                        2, axis -> LongStream.rangeClosed(1, 10).boxed().toList())
                .stream()
                .map(pair -> bound("routing-delivery", "n=2000,c=" + pair.get(0) + ",r=" + pair.get(1)))
                .filter(each -> each.verdict() == Verdict.PROVED)
                .mapToDouble(each -> CongestionBounds.meanOfProtocol(each.parameters()))
                .min()
                .orElseThrow();

        assertThat(sized.copiesPerNode()).isEqualTo(least);
    }

    @Test
    void whatCannotBeSolvedIsRefused() {
        Calculation base = bound("swarm-size", "");
        Calculation lower = new Checker(Settings.defaults()).calculate(Claims.named("introducers"), Reading.PRINTED);

        assertThatThrownBy(() -> base.size(List.of(Parameter.C, Parameter.C), OptionalDouble.empty()))
                .hasMessageContaining("once");
        assertThatThrownBy(() -> base.size(List.of(Parameter.C), OptionalDouble.of(1)))
                .hasMessageContaining("below 1");
        assertThatThrownBy(() -> base.size(List.of(Parameter.C), OptionalDouble.of(0)))
                .hasMessageContaining("above 0");
        assertThatThrownBy(() -> base.size(List.of(Parameter.TAU), OptionalDouble.empty()))
                .hasMessageContaining("no constant tau");
        assertThatThrownBy(() -> lower.size(List.of(Parameter.C), OptionalDouble.empty()))
                .hasMessageContaining("only a lower bound");
    }
}
