package twosteps.suite.internal.hunting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.parameters.Preset;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.verdicts.Interval;

class ConfirmationTest {
    private static final Suspect ANYONE = Candidate.idle(Preset.LAB.parameters());

    private static Confirmation confirm(double rate, double allowed, int attempt, long seed) {
        return Confirmation.of(ANYONE, allowed, attempt, (look, runs) -> {
            Totals totals = new Totals();
            for (long run = 0; run < runs; run++) {
                Coins coins = Coins.seeded(seed).at(look).at(run);
                totals.add(
                        coins.bits(),
                        Trial.PASSED.failingIf(coins.fraction() < rate, () -> Violation.of("fails", "")),
                        0);
            }
            return totals;
        });
    }

    @Test
    void aRateOfTwoPercentRefutesAClaimOfATenthOfOne() {
        assertThat(LongStream.range(0, 30).mapToObj(seed -> confirm(0.02, 0.001, 1, seed)))
                .allMatch(Confirmation::refutes);
    }

    @Test
    void theRateThatAClaimAllowsNeverRefutesIt() {
        assertThat(LongStream.range(0, 200).mapToObj(seed -> confirm(0.1, 0.1, 1, seed)))
                .noneMatch(Confirmation::refutes);
    }

    @Test
    void allLooksOfAllAttemptsTogetherRiskAtMostOneInAMillion() {
        double risk = 0;
        for (int attempt = 1; attempt <= 8; attempt++) {
            for (int look = 0; look < 7; look++) {
                long runs = 50L << look;
                double error = Confirmation.errorOfALook(attempt);
                long refuting = LongStream.range(runs / 10, runs)
                        .filter(failures -> Interval.of(failures, runs, error).lower() > 0.1)
                        .findFirst()
                        .orElseThrow();
                risk += new Binomial(runs, 0.1).atLeast(refuting).value();
            }
        }
        assertThat(risk).isBetween(1e-7, 1e-6);
    }

    @Test
    void aSureWinnerTakesOneLookAndAHopelessOneIsGivenUpEarly() {
        assertThat(confirm(1, 0.001, 1, 1).totals().tally().runs()).isEqualTo(50);
        assertThat(confirm(0, 0.1, 1, 1))
                .matches(hopeless ->
                        !hopeless.isOpen() && hopeless.totals().tally().runs() == 50);
    }
}
