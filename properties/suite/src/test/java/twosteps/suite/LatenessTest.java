package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import twosteps.model.churn.Move;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.Verdict;

/** How late is late enough, at the lab preset. */
class LatenessTest {
    private static Tally runs(Strategy adversary, String overrides, int runs) {
        return new Checker(Settings.defaults().with(adversary).set(overrides))
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, runs)
                .tally();
    }

    @Test
    @Tag("extended")
    void oneRoundOfLatenessDecidesWhetherASwarmCanBeRemoved() {
        assertThat(runs(Adversaries.CLUSTER, "late=1", 100).failures()).isGreaterThanOrEqualTo(95);
        assertThat(runs(Adversaries.CLUSTER, "late=2", 100).failures()).isZero();
    }

    @Test
    void contentsMustBeTwoLambdaPlusSixRoundsLate() {
        assertThat(runs(Adversaries.EAVESDROPPER, "content-late=33", 6).failures())
                .isEqualTo(6);
        assertThat(runs(Adversaries.EAVESDROPPER, "content-late=34", 20).failures())
                .isZero();
    }

    @Test
    void thePapersBootstrapEndsWhileTheInitialOverlayIsStillInUse() {
        assertThat(runs(Adversaries.CLUSTER, "bootstrap=30", 10).kinds()).containsOnlyKeys("lost-join");
    }

    @Test
    void aScheduleMadeFromOneSeedsSecretPositionsBreaksThatRunAndRefutesNothing() {
        Parameters lab = Preset.LAB.parameters();
        long seed = Settings.defaults().seed();
        Execution peek = Execution.start(Engine.SWARM, lab, seed);
        while (peek.round() < lab.bootstrap()) {
            peek = peek.next(List.of());
        }
        Plan plan = peek.observation().plan();
        IntStream.range(0, 64).map(peek.overlay().placement()::node).forEach(plan::remove);
        Strategy cheat = Strategy.of("cheat", Schedule.of(Map.of(lab.bootstrap() + 1, plan.moves())));

        assertThat(runs(cheat, "", 30).failed()).containsOnlyKeys(seed);
        assertThat(Claims.OVERLAY_INTACT.against(cheat, lab).verdict()).isEqualTo(Verdict.SUPPORTED);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void anAdversaryThatRecordsEverythingLearnsNothingARoundEarly(Engine engine) {
        Parameters parameters =
                Preset.TINY.parameters().with("n=16,c=2,r=2,delta=3,tau=24,kappa=5/4,content-late=4,rounds=26");
        int joinsIn = parameters.bootstrap();
        Map<String, Integer> firstSeen = new HashMap<>();

        Execution.start(engine, parameters, 1).against(now -> {
            now.topology()
                    .filter(edges -> edges.nodes().stream()
                            .anyMatch(node -> edges.recipientsOf(node).contains(16)))
                    .ifPresent(edges -> firstSeen.putIfAbsent("an edge to the joiner", now.round()));
            now.contents()
                    .filter(contents -> contents.nodes().stream()
                            .anyMatch(node -> contents.slotsOf(node).contains(16)))
                    .ifPresent(contents -> firstSeen.putIfAbsent("the joiner in a slot", now.round()));
            now.contents()
                    .ifPresent(contents -> contents.nodes()
                            .forEach(node -> contents.announcementsBy(node)
                                    .forEach(join -> firstSeen.putIfAbsent("overlay " + join.overlay(), now.round()))));
            return now.round() == joinsIn ? List.of(new Move.Join(16, 0)) : List.of();
        });

        assertThat(firstSeen)
                .containsEntry("an edge to the joiner", joinsIn + 3)
                .containsEntry("the joiner in a slot", joinsIn + 1 + 4)
                .containsEntry("overlay " + (parameters.lambda() + 2), 4)
                .containsEntry("overlay " + (parameters.lambda() + 3), 6);
    }
}
