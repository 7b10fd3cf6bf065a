package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Adversary;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.overlay.Lds;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.running.Run;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Margin;
import twosteps.suite.verdicts.Reading;

class MarginTest {
    private static Margin margin(Claim claim, Strategy adversary, int runs) {
        return new Checker(Settings.defaults().set("rounds=44").with(adversary))
                .run(claim, Reading.REPAIRED, runs)
                .margin()
                .orElseThrow();
    }

    @Test
    void theClosestCallsAreThoseOfTheRunsThemselves() {
        List<Integer> fewest = LongStream.range(0, 5)
                .mapToObj(index -> {
                    Execution run = Execution.start(
                            Engine.SWARM, Preset.LAB.parameters().with("rounds=44"), Run.seedOf(2019, index));
                    Adversary adversary = Adversaries.OLDEST.newAdversary();
                    int least = Integer.MAX_VALUE;
                    while (!run.isOver()) {
                        run = run.step(adversary);
                        least = Math.min(least, fewestLive(run));
                    }
                    return least;
                })
                .sorted()
                .toList();

        Margin margin = margin(Claims.OVERLAY_INTACT, Adversaries.OLDEST, 5);

        assertThat(List.of(margin.worst(), margin.median(), margin.limit()))
                .containsExactly((double) fewest.get(0), (double) fewest.get(2), 1.0);
        assertThat(margin.byRound()).hasSize(44);
        assertThat(margin.underRandom().orElseThrow().median())
                .isEqualTo(margin(Claims.OVERLAY_INTACT, Adversaries.RANDOM, 25).median());
    }

    /** A swarm is smallest when a node has just left its arc. */
    private static int fewestLive(Execution run) {
        Lds overlay = run.overlay();
        return overlay.placement().toMap().values().stream()
                .mapToInt(position ->
                        (int) overlay.swarm(position.plus(overlay.geometry().swarmRadius() + 1)).nodes().stream()
                                .filter(run.roster()::contains)
                                .count())
                .min()
                .orElseThrow();
    }

    @Test
    void theGiftAttackGoesBeyondTheLimitThatRandomChurnKeepsWellWithin() {
        Margin sponsors = margin(Claims.named("fresh-connected"), Adversaries.GIFT, 5);

        assertThat(sponsors.median()).isLessThan(sponsors.limit()).isGreaterThanOrEqualTo(sponsors.worst());
        assertThat(sponsors.underRandom().orElseThrow().worst()).isGreaterThan(sponsors.limit());
    }

    @Test
    void stoppingDuringTheComparisonLeavesAFinishedResultWhole() {
        RunControl control = new RunControl();
        Runs runs = new Checker(Settings.defaults().set("rounds=36").with(Adversaries.OLDEST), control)
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 1);
        control.requestStop();

        assertThat(runs.margin().orElseThrow().underRandom()).isEmpty();
        assertThat(control.wasCutShort()).isFalse();
    }

    @Test
    void underAnUpperLimitTheWorstIsTheMost() {
        Margin requests = margin(Claims.named("connect-max"), Adversaries.FRESH, 9);

        assertThat(requests.isLeast()).isFalse();
        assertThat(requests.worst()).isGreaterThan(requests.median()).isLessThan(requests.limit());
    }
}
