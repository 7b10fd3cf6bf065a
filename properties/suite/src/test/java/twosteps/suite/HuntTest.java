package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

class HuntTest {
    private static Hunt hunt(String overrides, int candidates) {
        return new Checker(Settings.defaults().set(overrides)).hunt(Claims.OVERLAY_INTACT, Reading.PRINTED, candidates);
    }

    @Test
    void generalMovesFindTheStrikeThatOneRoundLessLatenessAllows() {
        Hunt hunt = hunt("late=1,rounds=40", Hunt.USUAL_CANDIDATES);

        assertThat(hunt.found()).isTrue();
        assertThat(hunt.suspect().orElseThrow().tactics())
                .hasSizeLessThanOrEqualTo(2)
                .anyMatch(tactic -> tactic.senders() > 0);
        assertThat(Replay.of(hunt.witness().orElseThrow()).reproduces()).isTrue();
    }

    @Test
    void aHuntThatFindsNothingSaysHowMuchItSearched() {
        assertThat(hunt("late=2", 30)).hasToString("found no break of overlay-intact among 30 candidates in 60 runs");
    }
}
