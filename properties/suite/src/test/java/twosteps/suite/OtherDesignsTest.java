package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.engine.Engine;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

/** Who survives what, and that one-step's checks can fail. */
class OtherDesignsTest {
    private static final Settings ONE_STEP = Settings.defaults().with(Scheme.ONE_STEP);

    private static long breaks(Settings settings, String overrides, int runs) {
        return new Checker(settings.with(Adversaries.CLUSTER).set(overrides))
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, runs)
                .tally()
                .failures();
    }

    @Test
    void aStrikeOneRoundLateKillsChordAndMissesOneStep() {
        assertThat(breaks(Settings.defaults().with(Overlay.CHORD), "late=1", 20))
                .isGreaterThanOrEqualTo(19);
        assertThat(breaks(ONE_STEP, "late=1", 20)).isZero();
        assertThat(breaks(ONE_STEP, "late=0", 20)).isGreaterThanOrEqualTo(19);
    }

    @Test
    void anOverlayThatNeverMovesDiesAtAnyLateness() {
        assertThat(breaks(Settings.defaults().with(Variant.FIXED_POSITIONS), "late=10", 5))
                .isEqualTo(5);
    }

    @Test
    void giftsFromASharedPoolShowInTheHostsEdges() {
        Claim apart = Claims.named("gifts-apart");

        assertThat(apart.check(ONE_STEP).verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(apart.check(ONE_STEP.with(Variant.SHARED_POOL)).verdict()).isEqualTo(Verdict.REFUTED);
    }

    @ParameterizedTest
    @CsvSource({
        "positions-hidden, late=0",
        "positions-hidden, content-late=15",
        "connections-hidden, late=0",
        "connections-hidden, content-late=16"
    })
    void twinsOfOneStepDifferIfTheAdversarySeesSooner(String claim, String overrides) {
        Result result = Claims.named(claim).check(ONE_STEP.set(overrides + ",rounds=30"));

        assertThat(result.witness().orElseThrow().failure().kind()).isEqualTo("exposed");
        assertThat(Replay.of(result.witness().orElseThrow()).reproduces()).isTrue();
    }

    @Test
    void oneStepsBoundNeedsOneRoundOfLatenessAndNoMore() {
        Claim theorem = Claims.named("main-theorem");

        assertThat(new Checker(ONE_STEP.set("late=1"))
                        .calculate(theorem, Reading.REPAIRED)
                        .verdict())
                .isEqualTo(Verdict.PROVED);
        assertThat(new Checker(ONE_STEP.set("late=0"))
                        .calculate(theorem, Reading.REPAIRED)
                        .log10Failure())
                .isZero();
    }

    @Test
    void whatDoesNotApplyIsRefusedByName() {
        assertThatThrownBy(() -> Claims.named("introducers").check(ONE_STEP)).hasMessageContaining("no introductions");
        assertThatThrownBy(() -> Claims.named("gifts-apart").check(Settings.defaults()))
                .hasMessageContaining("--protocol one-step");
        assertThatThrownBy(() -> Claims.OVERLAY_INTACT.check(ONE_STEP.with(Variant.PRINTED_CREATE)))
                .hasMessageContaining("the paper's protocol");
        assertThatThrownBy(() -> Claims.OVERLAY_INTACT.check(ONE_STEP.with(Engine.LARGE)))
                .hasMessageContaining("large engine");
        assertThatThrownBy(() -> new Checker(Settings.defaults().with(Overlay.CHORD))
                        .calculate(Claims.named("introducers"), Reading.PRINTED))
                .hasMessageContaining("as printed");
    }
}
