package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twosteps.model.BadInputException;
import twosteps.model.lemmas.Hypothesis;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.Limit;
import twosteps.model.parameters.Parameter;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

class OwnClaimTest {
    private static final Settings SMALL = Settings.defaults().set("n=256,c=2,rounds=36");
    private static final Lemma MINE = Lemma.named("mine", "Mine");

    @Test
    void aFoldOverRoundsFailsInTheRoundInWhichItPassesItsLimit() {
        Claim claim = Claim.of(MINE.overRounds(
                0, (rounds, round) -> rounds + 1, Limit.atMost("rounds", given -> 5), rounds -> rounds));
        Witness witness = claim.check(SMALL).witness().orElseThrow();

        assertThat(witness.failure()).hasToString("round 5: 6 rounds, where the claim is at most 5");
        assertThat(Replay.of(witness, claim).reproduces()).isTrue();
        assertThatThrownBy(() -> Replay.of(witness)).hasMessageContaining("unknown claim 'mine'");
    }

    @Test
    void theAllowedProbabilityDecidesWhetherFailuresRefute() {
        Lemma halfTheRuns = MINE.inEveryRound(round ->
                round.number() > 0 || round.overlay().placement().toMap().get(0).fraction() < 0.5);
        Settings settings = SMALL.withTolerance(0.1);

        assertThat(Claim.of(halfTheRuns.withHighProbability()).check(settings).verdict())
                .isEqualTo(Verdict.REFUTED);
        assertThat(Claim.of(halfTheRuns.exceptWithProbability(given -> 0.5))
                        .check(settings)
                        .verdict())
                .isNotEqualTo(Verdict.REFUTED);
    }

    @Test
    void aFailureOutsideItsHypothesesIsMarked() {
        Lemma lemma = MINE.assuming(Hypothesis.atLeast(Parameter.N, 1000))
                .inEveryOverlay((overlay, point) -> overlay.swarm(point).size() < 2);

        assertThat(Claim.of(lemma).check(SMALL).unmetHypotheses()).containsExactly("n >= 1000");
    }

    @Test
    void noPartIsSilentlyDropped() {
        assertThatThrownBy(() -> MINE.inEveryRound(round -> false).inEveryRound(round -> true))
                .hasMessageContaining("two events");
        assertThatThrownBy(() ->
                        Claim.of(MINE.inEveryOverlay((overlay, point) -> true).withHighProbability()))
                .hasMessageContaining("takes no probability");
    }

    @Test
    void aFileGetsAVerdict() {
        Claim claim = Claim.compile(Path.of("../examples/claims/FewFreshNodes.java"));

        assertThat(claim.check(SMALL).verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void aFileWithoutALemmaIsBadInput(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("Mine.java"), "class Mine {}");

        assertThatThrownBy(() -> Claim.compile(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("static field of the type");
    }
}
