package twosteps.model.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

class TwinsTest {
    /** λ = 10, so the first new overlay is number 12, and tokens take 22 rounds. */
    private static final Parameters SMALL = Preset.TINY.parameters().with("r=16,rounds=40");

    private static OptionalInt firstDifference(String overrides, Secret secret, Map<Integer, List<Move>> moves) {
        Twins.Comparison comparison = new Twins(new Setup(SMALL.with(overrides), 1), Schedule.of(moves)::movesIn)
                .compare(secret, 39, Set.of());
        assertThat(comparison.complete()).isTrue();
        return comparison.difference().stream()
                .mapToInt(Twins.Difference::round)
                .findFirst();
    }

    @ParameterizedTest
    @CsvSource({"late=2, 30", "late=1, 29", "late=0, 28", "content-late=26, 30", "content-late=25, 29", "late=5, 31"})
    void overlayFourteenShowsWhenItsHandoverOrItsJoinsDo(String overrides, int round) {
        assertThat(firstDifference(overrides, new Secret.Positions(14), Map.of()))
                .hasValue(round);
    }

    @Test
    void twinsWithNothingRedrawnNeverDiffer() {
        assertThat(firstDifference("late=0,content-late=1", Secret.NONE, Map.of(24, List.of(new Move.Join(128, 0)))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"late=2, 31", "late=1, 30", "content-late=25, 30", "content-late=26, 31"})
    void tokensShowWhenAFreshNodesConnectsOrTheirOwnContentsDo(String overrides, int round) {
        assertThat(firstDifference(overrides, new Secret.Tokens(5), Map.of(24, List.of(new Move.Join(128, 0)))))
                .hasValue(round);
    }

    /** The joiner asks the gift's members in round 28, so they are good only if they stay for round 30. */
    @Test
    void aHostsEdgesShowInTheLastRoundInWhichItsGiftMustStay() {
        Map<Integer, List<Move>> moves = Map.of(27, List.of(new Move.Join(128, 0)));
        Twins twins = new Twins(new Setup(SMALL, 1), Schedule.of(moves)::movesIn);

        assertThat(twins.compare(new Secret.Tokens(5), 30, Set.of()).difference())
                .contains(new Twins.Difference(30, "the edges of round 27"));
        assertThat(twins.compare(new Secret.Tokens(5), 30, Set.of(0)).difference())
                .isEmpty();
    }

    @Test
    void aBreakLeavesTheComparisonIncomplete() {
        Twins twins = new Twins(new Setup(SMALL.with("c=0.1"), 1), Schedule.EMPTY::movesIn);

        assertThat(twins.compare(new Secret.Positions(14), 29, Set.of()).complete())
                .isFalse();
    }
}
