package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.engine.Break;
import twosteps.model.engine.Engine;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.running.Campaign;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Interval;
import twosteps.suite.verdicts.Reading;

/**
 * The engines agree on how often and in which ways runs fail. For the total and for each kind, the 99% interval of the
 * difference in rates must lie within a margin: 0.2, or 0.1 with {@code -Dtwosteps.agreement=full}.
 */
class EngineAgreementTest {
    private static final boolean FULL = "full".equals(System.getProperty("twosteps.agreement"));
    private static final double MARGIN = FULL ? 0.1 : 0.2;

    /** Where the swarm engine traces its tokens, few seeds end differently, and that narrows the interval. */
    private static final int TRACED_RUNS = FULL ? 300 : 30;

    private static final int DRAWN_RUNS = FULL ? 3000 : 600;

    record Stress(
            String name, String overrides, Strategy adversary, int runs, String bias, Scheme scheme, Overlay overlay) {
        Stress(String name, String overrides, Strategy adversary, int runs, String bias) {
            this(name, overrides, adversary, runs, bias, Scheme.TWO_STEP, Overlay.DE_BRUIJN);
        }

        Map<Long, String> kinds(Engine engine, String more) {
            Settings settings = Settings.defaults()
                    .with(Preset.TINY)
                    .with(scheme)
                    .with(overlay)
                    .with(engine)
                    .with(adversary)
                    .set(overrides)
                    .set(more);
            Scenario scenario =
                    new Scenario(engine, Variant.NONE, Defaults.parametersOfRuns(settings), adversary, false);
            Event<?> breaks = Claims.OVERLAY_INTACT.runnable(Reading.PRINTED).event();
            Map<Long, String> kinds = new HashMap<>();
            Campaign.run("", scenario, breaks, runs, settings)
                    .tally()
                    .failed()
                    .forEach((seed, failure) -> kinds.put(seed, failure.kind()));
            return kinds;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Stress> stresses() {
        Stream<Stress> quick = Stream.of(
                new Stress(
                        "small c", "n=24,c=0.36,r=6,delta=3,tau=16,rounds=24", Adversaries.RANDOM, TRACED_RUNS, "c=1"),
                new Stress(
                        "small r", "n=16,c=1.5,r=1,delta=3,tau=20,rounds=19", Adversaries.RANDOM, TRACED_RUNS, "r=4"),
                new Stress(
                        "small δ and τ",
                        "n=8,c=1,r=8,delta=2,tau=8,kappa=9/8,rounds=20",
                        Adversaries.RANDOM,
                        DRAWN_RUNS,
                        "tau=16"),
                new Stress(
                        "sponsor hunter",
                        "n=16,c=1,r=2,delta=3,tau=20,alpha=1/8,late=0,rounds=22",
                        Adversaries.SPONSOR_HUNTER,
                        TRACED_RUNS,
                        "late=2"),
                new Stress(
                        "one-step, small c",
                        "n=24,c=0.45,r=6,delta=3,tau=30,rounds=14",
                        Adversaries.RANDOM,
                        TRACED_RUNS,
                        "c=1",
                        Scheme.ONE_STEP,
                        Overlay.DE_BRUIJN),
                new Stress(
                        "one-step, small δ and τ",
                        "n=8,c=1,r=8,delta=2,tau=10,kappa=9/8,rounds=12",
                        Adversaries.RANDOM,
                        DRAWN_RUNS,
                        "tau=32",
                        Scheme.ONE_STEP,
                        Overlay.DE_BRUIJN),
                new Stress(
                        "chord, small c",
                        "n=24,c=0.36,r=6,delta=3,tau=16,rounds=24",
                        Adversaries.RANDOM,
                        TRACED_RUNS,
                        "c=1",
                        Scheme.TWO_STEP,
                        Overlay.CHORD));
        return FULL
                ? Stream.concat(
                        quick,
                        Stream.of(new Stress(
                                "cluster",
                                "n=64,c=0.6,r=3,delta=2,tau=24,late=1,alpha=1/7,kappa=1,rounds=24",
                                Adversaries.CLUSTER,
                                TRACED_RUNS,
                                "late=2")))
                : quick;
    }

    @ParameterizedTest
    @MethodSource("stresses")
    @Tag("extended")
    void theEnginesAgreeAndABiasedOneDoesNot(Stress stress) {
        compare(stress, Engine.REFERENCE, Engine.SWARM);
    }

    private static void compare(Stress stress, Engine trusted, Engine tested) {
        Map<Long, String> reference = stress.kinds(trusted, "");
        Map<Long, String> swarm = stress.kinds(tested, "");
        double gap = widestGap(reference, swarm, stress.runs());
        System.out.printf(
                Locale.ROOT,
                "%s, %d runs: %s %s, %s %s, rates within %.3f%n",
                stress,
                stress.runs(),
                trusted.key(),
                counts(reference),
                tested.key(),
                counts(swarm),
                gap);

        assertThat((double) reference.size() / stress.runs()).isBetween(0.1, 0.9);
        assertThat(gap).isLessThan(MARGIN);
        assertThat(widestGap(reference, stress.kinds(tested, stress.bias()), stress.runs()))
                .as("an engine that computes with " + stress.bias())
                .isGreaterThan(MARGIN);
        assertThat(widestGap(reference, Map.of(), stress.runs()))
                .as("an engine that assumes delivery")
                .isGreaterThan(MARGIN);
    }

    static Stream<Stress> stressesOfTheLargeEngine() {
        return Stream.of(
                new Stress(
                        "small δ and τ",
                        "n=16,c=2,r=16,delta=2,tau=14,kappa=9/8,rounds=24",
                        Adversaries.RANDOM,
                        DRAWN_RUNS,
                        "tau=32"),
                new Stress(
                        "thinned pools",
                        "n=256,c=2,r=16,delta=1,tau=4000,alpha=1/32,kappa=1,rounds=36",
                        Adversaries.RANDOM,
                        DRAWN_RUNS,
                        "delta=3"),
                new Stress(
                        "full slots",
                        "n=16,c=2,r=16,delta=2,tau=400,alpha=0,kappa=2.6,rounds=24",
                        Adversaries.RANDOM,
                        DRAWN_RUNS,
                        "delta=6"),
                new Stress(
                        "cluster",
                        "n=128,c=1,r=16,tau=200,late=1,alpha=1/7,kappa=1,rounds=27",
                        Adversaries.CLUSTER,
                        DRAWN_RUNS / 2,
                        "late=2"));
    }

    @ParameterizedTest
    @MethodSource("stressesOfTheLargeEngine")
    @Tag("extended")
    void theLargeEngineAgreesWithTheSwarmEngineAndABiasedOneDoesNot(Stress stress) {
        compare(stress, Engine.SWARM, Engine.LARGE);
    }

    @Test
    void someOfTheStressesAreWhereTheSwarmEngineDrawsItsTokens() {
        assertThat(stresses().filter(stress -> stress.runs() == DRAWN_RUNS))
                .hasSize(2)
                .allSatisfy(drawn -> assertThat(drawn.kinds(Engine.SWARM, ""))
                        .isNotEqualTo(drawn.kinds(Engine.SWARM, "content-late=1")));
    }

    private static Map<String, Long> counts(Map<Long, String> kinds) {
        return kinds.values().stream()
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
    }

    private static double widestGap(Map<Long, String> one, Map<Long, String> other, int runs) {
        Stream<Predicate<String>> events = Stream.concat(
                Stream.of(Objects::nonNull), Arrays.stream(Break.Kind.values()).map(kind -> kind.key()::equals));
        return events.mapToDouble(event -> {
                    Interval onlyOne = Interval.of(countOnlyIn(one, other, event), runs, 0.005);
                    Interval onlyOther = Interval.of(countOnlyIn(other, one, event), runs, 0.005);
                    return Math.max(onlyOne.upper() - onlyOther.lower(), onlyOther.upper() - onlyOne.lower());
                })
                .max()
                .orElseThrow();
    }

    private static long countOnlyIn(Map<Long, String> one, Map<Long, String> other, Predicate<String> event) {
        return one.keySet().stream()
                .filter(seed -> event.test(one.get(seed)) && !event.test(other.get(seed)))
                .count();
    }
}
