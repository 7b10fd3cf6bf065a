package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Adversary;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Progress;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.witnesses.Witness;

class HuntTest {
    private static Hunt hunt(String overrides, int candidates) {
        return new Checker(Settings.defaults().set(overrides)).hunt(Claims.OVERLAY_INTACT, Reading.PRINTED, candidates);
    }

    @Test
    void generalMovesFindTheStrikeThatOneRoundLessLatenessAllows() {
        Hunt hunt = hunt("late=1,rounds=40", Hunt.USUAL_CANDIDATES);

        assertThat(hunt.found()).isTrue();
        assertThat(hunt.churnNeeded()).isTrue();
        assertThat(hunt.suspect().orElseThrow().tactics()).hasSize(1);
        assertThat(Replay.of(hunt.witness().orElseThrow()).reproduces()).isTrue();
    }

    @Test
    @Tag("extended")
    void theMarginLeadsToAnAttackOfSeveralMovesOnSponsors() {
        Hunt hunt = new Checker(Settings.defaults().set("rounds=48"))
                .hunt(Claims.named("fresh-connected"), Reading.PRINTED);

        assertThat(hunt.found()).isTrue();
        assertThat(hunt.moves()).hasSizeBetween(1, 3);
    }

    @Test
    void aHuntThatFindsNothingSaysHowMuchItSearchedAndWhatCameClosest() {
        Hunt hunt = hunt("late=2,rounds=40", 30);

        assertThat(hunt.toString()).startsWith("found no break of overlay-intact among 30 candidates in ");
        assertThat(hunt.margin().orElseThrow().worst()).isBetween(2.0, 20.0);
        assertThat(hunt.closestMoves()).isNotEmpty();
    }

    @Test
    void aClaimThatFailsByItselfBlamesNoMove() {
        Hunt hunt = new Checker(Settings.defaults().with(Preset.TINY).set("c=0.2,r=1"))
                .hunt(Claims.OVERLAY_INTACT, Reading.PRINTED);

        assertThat(hunt.found()).isTrue();
        assertThat(hunt.churnNeeded()).isFalse();
        assertThat(hunt.witness().orElseThrow().moves().moveCount()).isZero();
    }

    @Test
    void anOwnAdversaryIsCutDownToTheRoundAndTheMovesThatMatter() {
        Strategy noisy = Strategy.of("noisy", () -> {
            Adversary cluster = Adversaries.CLUSTER.newAdversary();
            return now -> now.round() == 37
                    ? cluster.moves(now)
                    : now.plan().joinAnywhere(2).moves();
        });

        Hunt hunt = new Checker(Settings.defaults().set("late=1,rounds=42").with(noisy))
                .cutDown(Claims.OVERLAY_INTACT, Reading.PRINTED);

        assertThat(hunt.found()).isTrue();
        assertThat(hunt.moves())
                .singleElement()
                .asString()
                .matches("of what noisy does in round 37, .*/16 of its removals and none of its joins.*");
        assertThat(hunt.witness().orElseThrow().moves().byRound()).containsOnlyKeys(37);
    }

    @Test
    void aHuntThatIsStoppedWhileItShrinksKeepsItsConfirmedFind() {
        RunControl control = new RunControl();
        Progress stopper = new Progress() {
            @Override
            public void start(String task, long steps) {
                if (task.equals("shrinking")) {
                    control.requestStop();
                }
            }
        };

        Hunt hunt = new Checker(Settings.defaults().set("late=1,rounds=36").with(stopper), control)
                .hunt(Claims.OVERLAY_INTACT, Reading.PRINTED);

        assertThat(control.wasCutShort()).isTrue();
        assertThat(hunt.shrinkSteps()).isZero();
        assertThat(Replay.of(hunt.witness().orElseThrow()).reproduces()).isTrue();
    }

    @Test
    void aScheduleFittedToOneSeedIsNoRefutation() {
        Settings settings = Settings.defaults().set("late=1,rounds=36");
        Witness fitted = new Checker(settings.with(Adversaries.CLUSTER))
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 1)
                .witness()
                .orElseThrow();
        Checker checker = new Checker(settings.with(Strategy.of("fitted", fitted.moves())));

        assertThat(checker.run(Claims.OVERLAY_INTACT, Reading.PRINTED, 1)
                        .tally()
                        .failures())
                .isOne();
        assertThat(checker.cutDown(Claims.OVERLAY_INTACT, Reading.PRINTED).found())
                .isFalse();
    }
}
