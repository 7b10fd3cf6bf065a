package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.parameters.Parameter;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

class CalculationTest {
    private static Calculation calculate(String claim, Reading reading) {
        return new Checker(Settings.defaults()).calculate(Claims.named(claim), reading);
    }

    @ParameterizedTest
    @CsvSource({
        "swarm-size, PRINTED, -0.3003173, 1e-7",
        "swarm-size, REPAIRED, -964.73839, 1e-5",
        "good-nodes, PRINTED, -47.527898, 1e-6"
    })
    void theExactTailsAtThePapersConstantsHaveTheirKnownValues(
            String claim, Reading reading, double log10, double digits) {
        assertThat(calculate(claim, reading).log10Failure()).isCloseTo(log10, within(digits));
        assertThat(calculate(claim, reading).isExact()).isTrue();
    }

    @Test
    @Tag("extended")
    void aTunedConstantMeetsTheClaimFromThereUpAndNotOneBelow() {
        Tuning tuning = calculate("good-nodes", Reading.PRINTED).tune(Parameter.C);
        long value = tuning.value().orElseThrow();

        assertThat(tuning.paperValue()).isEqualTo(510);
        assertThat(LongStream.rangeClosed(value, 510).mapToObj(c -> tuning.at(c).verdict()))
                .containsOnly(Verdict.PROVED);
        assertThat(tuning.at(value - 1).verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void aConstantIsComparedWithItsOwnLemmasValue() {
        assertThat(calculate("swarm-size", Reading.REPAIRED).tune(Parameter.C).paperValue())
                .isEqualTo(12);
        assertThat(calculate("swarm-size", Reading.PRINTED).tune(Parameter.C).value())
                .isEmpty();
        assertThatThrownBy(() -> calculate("swarm-size", Reading.REPAIRED).tune(Parameter.TAU))
                .hasMessageEndingWith("choose from c");
    }

    @Test
    @Tag("extended")
    void aLargeConstantIsTunedInStepsAndThenExactly() {
        Tuning tuning = new Checker(Settings.defaults().set("k=2"))
                .calculate(Claims.named("connect-max"), Reading.PRINTED)
                .tune(Parameter.DELTA);
        long value = tuning.value().orElseThrow();

        assertThat(tuning.triedEveryValue()).isFalse();
        assertThat(LongStream.rangeClosed(value, tuning.paperValue())
                        .mapToObj(delta -> tuning.at(delta).verdict()))
                .containsOnly(Verdict.PROVED);
        assertThat(tuning.at(value - 1).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void tuningClimbsAChainOfFailuresThatItsStepsSkipped() {
        Set<Long> teeth = Set.of(50_901L, 52_001L, 53_101L);

        assertThat(Tuning.largestFailing(100_000, value -> value > 50_000 && !teeth.contains(value)))
                .isEqualTo(53_101);
    }

    @Property(tries = 60)
    void everyBoundCanBeCalculatedAtAnyParameters(@ForAll("corners") String overrides) {
        Checker checker = new Checker(Settings.defaults().set(overrides));
        for (Claim claim : Claims.all()) {
            for (Reading reading : claim.readings()) {
                if (claim.hasBound(reading)) {
                    assertThat(checker.calculate(claim, reading).log10Failure())
                            .isNotNaN()
                            .isNotPositive();
                }
            }
        }
    }

    @Provide
    Arbitrary<String> corners() {
        return Combinators.combine(
                        Arbitraries.of("n=2", "n=17", "n=1024", "n=1e6", "n=1e9"),
                        Arbitraries.of("c=0.001", "c=1", "c=510", "c=1e9"),
                        Arbitraries.of("r=1", "r=16", "r=1e6"),
                        Arbitraries.of("delta=1,tau=1", "delta=1e8,tau=2e9", "delta=32,tau=400"),
                        Arbitraries.of("alpha=0,kappa=1", "alpha=0.99,kappa=2", "k=3"))
                .as((n, c, r, tokens, churn) -> String.join(",", n, c, r, tokens, churn));
    }
}
