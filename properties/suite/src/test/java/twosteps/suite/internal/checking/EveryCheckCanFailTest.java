package twosteps.suite.internal.checking;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.design.Scheme;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Bit;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

/** Every check of runs refutes some wrong model, and no calculation proves a claim at constants that are far too small. */
class EveryCheckCanFailTest {
    private static final WrongModel AIMED_AT_A_SWARM =
            WrongModel.world("late=1").against(Adversaries.CLUSTER);
    private static final WrongModel AIMED_AT_SPONSORS =
            WrongModel.world("late=0").against(Adversaries.SPONSOR_HUNTER);
    private static final WrongModel NO_TOKENS = WrongModel.answering("tokensOf", (world, setup, node) -> IntList.of())
            .against(Adversaries.OLDEST);
    private static final WrongModel NO_CONNECTS = WrongModel.answering(
                    "connectsFor", (world, setup, node) -> IntList.of())
            .against(Adversaries.OLDEST);
    private static final WrongModel ALL_ASK_THE_OLDEST = WrongModel.answering(
                    "connectsFor",
                    (world, setup, node) -> IntList.of(world.roster().node(0)))
            .against(Adversaries.RANDOM);
    private static final WrongModel SLOTS_ONLY_FOR_THE_YOUNG = WrongModel.containing(
                    "slotsOf",
                    (world, setup, member) -> world.contents().slotsOf(member).stream()
                            .filter(node -> world.roster().contains(node)
                                    && world.roster().age(node, world.round()) < 3)
                            .toList())
            .against(Adversaries.OLDEST);
    private static final WrongModel TOKENS_ONLY_FROM_THE_LEFT = WrongModel.answering(
            "tokensOf",
            (world, setup, node) -> IntArrayList.toList(world.tokensOf(node)
                    .intStream()
                    .filter(sender -> setup.hash().of(sender, 0).bit(1) == Bit.ZERO)));

    private static final Map<String, WrongModel> WRONG_MODELS = Map.ofEntries(
            entry("swarm-size runs", WrongModel.world("c=0.8")),
            entry("routing alone", WrongModel.algorithm("r=1")),
            entry("routing runs", AIMED_AT_A_SWARM),
            entry("routing-dilation runs", WrongModel.variant(Variant.PRINTED_OWN_POSITION)),
            entry("good-nodes runs", WrongModel.world("alpha=2/3").against(Adversaries.OLDEST)),
            entry("routing-delivery alone", WrongModel.algorithm("r=1").against(Adversaries.RANDOM)),
            entry(
                    "trajectory-load runs",
                    WrongModel.containing(
                            "tokensBy",
                            (world, setup, node) ->
                                    List.of(world.contents().tokensBy(node).get(0)))),
            entry("routing-congestion forwarded", WrongModel.algorithm("r=8")),
            entry("routing-congestion delivered", WrongModel.everything("c=1.5")),
            entry("sampling recipients", WrongModel.variant(Variant.PRINTED_MODULUS)),
            entry("sampling routed", WrongModel.variant(Variant.PRINTED_MODULUS)),
            entry("sampling law", WrongModel.world("c=0.2")),
            entry(
                    "main-theorem last-round",
                    WrongModel.containing("slotsOf", (world, setup, node) -> List.of())
                            .against(Adversaries.OLDEST)),
            entry("main-theorem many-fresh", SLOTS_ONLY_FOR_THE_YOUNG),
            entry("lateness-tight runs", WrongModel.everything("late=2,rounds=36")),
            entry("positions-hidden twins", WrongModel.everything("late=1,rounds=36")),
            entry("connections-hidden twins", WrongModel.everything("late=1,rounds=40")),
            entry("good-connections gifts", NO_CONNECTS),
            entry("overlay-intact runs", AIMED_AT_SPONSORS),
            entry("overlay-intact generated", WrongModel.world("c=0.3")),
            entry("overlay-step runs", WrongModel.world("c=1.6")),
            entry(
                    "handover-built runs",
                    WrongModel.answering(
                            "hasHandoverGap",
                            (world, setup, none) -> world.overlays().isHandover())),
            entry("introducers runs", WrongModel.world("c=0.07")),
            entry("positions-hidden runs", AIMED_AT_A_SWARM),
            entry("positions-hidden cluster", WrongModel.world("late=1")),
            entry("positions-hidden eavesdropper", WrongModel.world("content-late=1")),
            entry("fresh-connected scarce", SLOTS_ONLY_FOR_THE_YOUNG),
            entry("fresh-connected runs", SLOTS_ONLY_FOR_THE_YOUNG),
            entry("fresh-connected alone", WrongModel.variant(Variant.PRINTED_TOKEN_ORDER)),
            entry("token-reach runs", WrongModel.world("tau=50")),
            entry("token-reach equal", TOKENS_ONLY_FROM_THE_LEFT),
            entry("sender-reach runs", NO_TOKENS),
            entry("sender-reach equal", TOKENS_ONLY_FROM_THE_LEFT),
            entry("distinct-tokens scarce", NO_TOKENS),
            entry("distinct-tokens runs", NO_TOKENS),
            entry("good-connections scarce", NO_CONNECTS),
            entry("good-connections runs", WrongModel.world("tau=50")),
            entry("connections-hidden runs", AIMED_AT_SPONSORS),
            entry("connections-hidden hunted", WrongModel.world("late=0")),
            entry(
                    "connect-uniform runs",
                    WrongModel.answering(
                            "connectsFor",
                            (world, setup, node) -> IntArrayList.toList(world.tokensOf(node)
                                    .intStream()
                                    .sorted()
                                    .limit(setup.parameters().connections())))),
            entry("connect-mean runs", ALL_ASK_THE_OLDEST),
            entry("connect-max crowded", ALL_ASK_THE_OLDEST),
            entry("connect-max runs", ALL_ASK_THE_OLDEST),
            entry("congestion mean", WrongModel.algorithm("r=6")),
            entry("maturity-age runs", WrongModel.world("n=400")),
            entry("fresh-share runs", WrongModel.world("kappa=5/4")),
            entry("everyone-can-send scarce", NO_CONNECTS),
            entry("everyone-can-send runs", NO_CONNECTS));

    private static final Map<String, WrongModel> WRONG_ONE_STEP = Map.ofEntries(
            entry("routing-dilation runs", WrongModel.algorithm("c=0.5")),
            entry("routing-delivery alone", WrongModel.algorithm("r=1").against(Adversaries.RANDOM)),
            entry("routing-congestion forwarded", WrongModel.algorithm("r=8")),
            entry("sampling recipients", WrongModel.variant(Variant.PRINTED_MODULUS)),
            entry("maturity-age runs", WrongModel.world("n=400")),
            entry("edges-known runs", WrongModel.world("c=0.3")),
            entry("positions-hidden runs", WrongModel.world("late=0").against(Adversaries.CLUSTER)),
            entry("connections-hidden runs", AIMED_AT_SPONSORS),
            entry("fresh-connected runs", SLOTS_ONLY_FOR_THE_YOUNG),
            entry("good-connections gifts", NO_CONNECTS),
            entry("overlay-intact runs", AIMED_AT_SPONSORS),
            entry("congestion mean", WrongModel.algorithm("r=6")));

    static Stream<Arguments> sampledChecks() {
        return Catalogue.ALL.stream()
                .flatMap(claim -> claim.checks(Reading.REPAIRED, SampledRuns.class)
                        .map(check -> Arguments.of(claim.id() + " " + check.name(), check)))
                // Its limit follows its parameters, so it has a test of its own.
                .filter(arguments -> !arguments.get()[0].equals("congestion runs"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sampledChecks")
    @Tag("extended")
    void aCheckOfRunsRefutesAWrongModel(String name, SampledRuns check) {
        Parameters own = check.testbed().parameters();
        // Twelve runs refute a small claimed rate, and save most of the time.
        boolean fewSuffice = check.criterion() instanceof Criterion.Rarely
                && check.criterion().allowed(own).value() < 0.2;
        int runs = fewSuffice ? 12 : (int) Math.min(300, check.criterion().runs(own, Settings.defaults()));

        assertThat(WRONG_MODELS).containsKey(name);
        assertThat(WRONG_MODELS.get(name).verdictOf(check, runs, Settings.defaults()))
                .isEqualTo(Verdict.REFUTED);
    }

    static Stream<Arguments> sampledChecksOfOneStep() {
        return Catalogue.of(Scheme.ONE_STEP).stream()
                .filter(claim -> claim.section() == Section.ONE_STEP)
                .flatMap(claim -> claim.checks(Reading.REPAIRED, SampledRuns.class)
                        .map(check -> Arguments.of(claim.id() + " " + check.name(), check)))
                .filter(arguments -> WRONG_ONE_STEP.containsKey(arguments.get()[0]));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sampledChecksOfOneStep")
    @Tag("extended")
    void soDoTheChecksWhoseEventsDifferInOneStep(String name, SampledRuns check) {
        Settings oneStep = Settings.defaults().with(Scheme.ONE_STEP);

        assertThat(WRONG_ONE_STEP
                        .get(name)
                        .verdictOf(check, check.criterion() instanceof Criterion.Fits ? 200 : 12, oneStep))
                .isEqualTo(Verdict.REFUTED);
    }

    static Stream<Arguments> calculations() {
        return Catalogue.ALL.stream()
                .flatMap(claim -> claim.best().stream()
                        .filter(check -> check instanceof CalculatedBound || check instanceof CalculatedQuantity)
                        // Small swarms only help the strike.
                        .filter(check -> !claim.id().equals("lateness-tight"))
                        .map(check -> Arguments.of(claim.id(), check)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("calculations")
    void aCalculationDoesNotProveAClaimWithSmallSwarmsAndManyFreshNodes(String claim, Check check) {
        assertThat(Checks.run(check, Settings.defaults().set("c=0.5,kappa=30,tau=2e9"))
                        .verdict())
                .isNotEqualTo(Verdict.PROVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"late=2", "alpha=1/100"})
    void theStrikeIsNotProvedWithoutTheSightOrTheBudget(String overrides) {
        assertThat(Claims.named("lateness-tight")
                        .check(Settings.defaults().set(overrides))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"late=1", "content-late=62", "bootstrap=59"})
    void noBoundThatNeedsBlindChurnIsClaimedAgainstAnAdversaryThatCanAim(String lateness) {
        Checker checker = new Checker(Settings.defaults().set(lateness));

        assertThat(checker.calculate(Claims.named("main-theorem"), Reading.REPAIRED)
                        .log10Failure())
                .isZero();
    }
}
