package example;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twosteps.suite.assertions.ClaimAssertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Hunt;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

class MyAdversaryTest {
    private static final Parameters LAB = Preset.LAB.parameters();

    /** Replaces the node with the lowest id in every round. */
    static final class MyAdversary implements Adversary {
        @Override
        public List<Move> moves(Observation now) {
            Plan plan = now.plan();
            plan.remove(now.roster().node(0));
            return plan.moves();
        }
    }

    private static Strategy file(String name) {
        return Strategy.compile(Path.of("adversaries", name), Duration.ofSeconds(60));
    }

    @Test
    void myAdversaryCannotBreakTheOverlay() {
        assertThat(Claims.OVERLAY_INTACT.against(MyAdversary::new, Preset.LAB)).isSupported();
    }

    @Test
    void crowdedHostsDoNotFillTheSlots() {
        assertThat(Claims.named("connect-max").against(file("Crowding.java"), LAB))
                .isSupported();
    }

    @Test
    void removingNeighboursWorksOnlyWithOneRoundLessLateness() {
        Strategy neighbours = file("Neighbours.java");

        assertThat(Claims.OVERLAY_INTACT.against(neighbours, LAB.with("late=1,rounds=40")))
                .isRefuted();
        assertThat(Claims.OVERLAY_INTACT.against(neighbours, LAB.with("rounds=40")))
                .isSupported();
    }

    @Test
    void aFailedAssertionShowsTheShrunkStrategyAndHowToReplayIt() {
        Hunt hunt = new Checker(Settings.defaults().set("late=1,rounds=40"))
                .hunt(Claims.OVERLAY_INTACT, Reading.PRINTED, 300);

        assertThatThrownBy(() -> assertThat(hunt).foundNothing())
                .hasMessageContaining(hunt.suspect().orElseThrow().toString())
                .hasMessageContaining("./twosteps replay ");
    }
}
