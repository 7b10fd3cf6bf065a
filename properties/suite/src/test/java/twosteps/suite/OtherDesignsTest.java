package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.design.Link;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.engine.Engine;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.files.OverlayFile;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** Who survives what, and that one-step's checks can fail. */
class OtherDesignsTest {
    private static final Settings ONE_STEP = Settings.defaults().with(Scheme.ONE_STEP);

    @TempDir
    Path folder;

    private static long breaks(Settings settings, String overrides, int runs) {
        return breaks(settings, Adversaries.CLUSTER, overrides, runs);
    }

    private static long breaks(Settings settings, Strategy adversary, String overrides, int runs) {
        return new Checker(settings.with(adversary).set(overrides))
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
        Runs result = new Checker(ONE_STEP.set(overrides + ",rounds=30")).run(Claims.named(claim), Reading.PRINTED, 3);

        assertThat(result.witness().orElseThrow().failure().kind()).isEqualTo("exposed");
        assertThat(Replay.of(result.witness().orElseThrow()).reproduces()).isTrue();
    }

    @Test
    void withFewTokensTheGiftAttackBreaksASharedPoolAndNoSplitOne() {
        assertThat(breaks(ONE_STEP.with(Variant.SHARED_POOL), Adversaries.GIFT, "delta=12,tau=100", 20))
                .isGreaterThan(5);
        assertThat(breaks(ONE_STEP, Adversaries.GIFT, "delta=12,tau=100", 20)).isZero();
    }

    @Test
    void theTheoremPaysForWhatAHostsEdgesTellInOneStepAlone() {
        Function<Settings, List<String>> events = settings -> new Checker(settings)
                .calculate(Claims.named("main-theorem"), Reading.REPAIRED).terms().stream()
                        .map(Calculation.Term::event)
                        .toList();

        assertThat(events.apply(ONE_STEP)).anyMatch(event -> event.contains("gift"));
        assertThat(events.apply(Settings.defaults())).noneMatch(event -> event.contains("gift"));
    }

    @Test
    @Tag("extended")
    void aRouteThatGoesWrongOnlyInLargeNetworksLeavesTheBoundsUnproved() {
        Overlay.Route right = Overlay.DE_BRUIJN.route();
        Overlay misses = Overlay.of(
                "misses",
                Overlay.DE_BRUIJN::links,
                (start, target, hop, lambda) -> lambda > 20 && hop == 1 ? 0 : right.link(start, target, hop, lambda));
        Overlay crowds = Overlay.of(
                "crowds",
                lambda -> IntStream.range(0, 4)
                        .mapToObj(digit -> Link.of(4, digit / 4.0, 1.25))
                        .toList(),
                (start, target, hop, lambda) ->
                        lambda - hop > 30 ? 0 : (int) (target.units() >>> (60 - 2 * (lambda - hop))) & 3);

        assertThat(Claims.named("routing-delivery")
                        .check(Settings.defaults().with(misses).set("c=511"))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(Claims.named("trajectory-load")
                        .check(Settings.defaults().with(crowds))
                        .verdict())
                .isEqualTo(Verdict.REFUTED);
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
    void aWitnessKeepsItsDesignAndOnlyNamesAUsersOverlay() {
        Overlay own = OverlayFile.compile(Path.of("../examples/overlays/BaseFour.java"));
        Witness witness = new Checker(ONE_STEP.with(own).set("tau=1"))
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 1)
                .witness()
                .orElseThrow();
        Witness stored = Witness.read(witness.saveIn(folder));

        assertThatThrownBy(() -> Replay.of(stored)).hasMessageContaining("name its source file");
        assertThatThrownBy(() -> stored.on(Overlay.CHORD)).hasMessageContaining("and not of chord");
        assertThat(stored.on(own)).isEqualTo(witness);
        assertThat(Replay.of(stored.on(own)).reproduces()).isTrue();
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
