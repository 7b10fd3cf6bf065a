package example;

import static twosteps.suite.assertions.ClaimAssertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Move;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.Limit;
import twosteps.suite.Claim;
import twosteps.suite.settings.Settings;

class MyClaimTest {
    private static final Lemma FEW_JOINS = Lemma.named("few-joins", "A run has at most n joins")
            .overRounds(
                    0L,
                    (joins, round) -> joins
                            + round.moves().stream()
                                    .filter(Move.Join.class::isInstance)
                                    .count(),
                    Limit.atMost("joins", parameters -> parameters.nodes()),
                    joins -> joins);

    @Test
    void joinsHaveNoSuchLimitSinceFreshNodesMayBeReplacedInEveryRound() {
        assertThat(Claim.of(FEW_JOINS).check(Settings.defaults())).isRefuted();
    }

    @Test
    void aClaimInAFile() {
        Claim claim = Claim.compile(Path.of("claims", "ManySponsors.java"));

        assertThat(claim.check(Settings.defaults())).holds();
    }
}
