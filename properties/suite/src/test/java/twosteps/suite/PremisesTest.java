package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

class PremisesTest {
    private static Result check(String id, String overrides) {
        return Claims.named(id).check(Settings.defaults().set(overrides));
    }

    @Test
    void everyPremiseIsKnownAndNoClaimRestsOnItself() {
        assertThat(Claims.all())
                .allSatisfy(claim -> assertThat(Catalogue.allPremisesOf(claim.tested()))
                        .containsAll(claim.premises())
                        .doesNotContain(claim.id()));
    }

    @Test
    void aBoundThatGivesUpWhereTheAdversaryCanAimRestsOnBlindChurn() {
        Checker aiming = new Checker(Settings.defaults().set("late=1"));

        assertThat(Claims.all().stream()
                        .filter(claim -> claim.hasBound(Reading.REPAIRED)
                                && aiming.calculate(claim, Reading.REPAIRED).log10Failure() == 0))
                .hasSizeGreaterThan(10)
                .allSatisfy(claim ->
                        assertThat(Catalogue.allPremisesOf(claim.tested())).contains("positions-hidden"));
    }

    @Test
    void theGeometryIsProvedWithNothingGiven() {
        assertThat(List.of(check("swarm-property", ""), check("handover-property", "")))
                .allSatisfy(result -> {
                    assertThat(result.verdict()).isEqualTo(Verdict.PROVED);
                    assertThat(result.given()).isEmpty();
                });
    }

    @Test
    void aProofListsTheOpenPremisesOfItsProvedPremisesAndNoProvedOne() {
        assertThat(check("sampling", "c=100").given())
                .containsExactly("routing-dilation", "maturity-age", "positions-hidden", "all-edges-used");
    }

    @Test
    void aRefutedPremiseUndoesAProof() {
        Result proved = check("fresh-share", "n=32");
        Result undone = proved.restingOn(Map.of("maturity-age", Verdict.REFUTED));

        assertThat(proved.verdict()).isEqualTo(Verdict.PROVED);
        assertThat(undone.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(undone.evidence()).startsWith("it rests on maturity-age, which is refuted");
    }
}
