package twosteps.suite.assertions;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twosteps.suite.assertions.ClaimAssertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import twosteps.model.parameters.Preset;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Hunt;
import twosteps.suite.Replay;
import twosteps.suite.Result;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.witnesses.Witness;

class ClaimAssertionsTest {
    @BeforeAll
    static void keepWitnessesInTheBuildFolder() {
        System.setProperty(ClaimAssertions.WITNESS_FOLDER, "target/witnesses");
    }

    @Test
    void aRefutationFailsTheAssertionWithTheStrategyAndAWitnessThatReplays() {
        Result result = Claims.OVERLAY_INTACT.against(
                Adversaries.CLUSTER, Preset.LAB.parameters().with("late=1"));

        assertThat(result).isRefuted();
        assertThatThrownBy(() -> assertThat(result).holds())
                .hasMessageContainingAll("Expected overlay-intact to hold", "strategy: cluster", "late >= 2")
                .matches(failure -> Replay.of(
                                Witness.read(Path.of(failure.getMessage().replaceAll("(?s).* replay '?|'$", ""))))
                        .reproduces());
    }

    @Test
    void aProofIsNotMereSupport() {
        Result result = Claims.named("good-nodes").check(Settings.defaults().with(Preset.PAPER));

        assertThat(result).isProved().holds();
        assertThatThrownBy(() -> assertThat(result).isSupported()).hasMessageContaining("is proved");
        assertThatThrownBy(() -> result.claim().against(Adversaries.RANDOM::newAdversary, Preset.LAB))
                .hasMessage("no adversary can be tried against good-nodes");
    }

    @Test
    void anEmptyHuntIsNoBreak() {
        Hunt hunt = new Checker(Settings.defaults()).hunt(Claims.OVERLAY_INTACT, Reading.PRINTED, 1);

        assertThat(hunt).foundNothing();
        assertThatThrownBy(() -> assertThat(hunt).foundABreak()).hasMessageContaining("found no break");
    }
}
