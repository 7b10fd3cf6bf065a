package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Execution;
import twosteps.model.overlay.Lds;
import twosteps.model.ring.Point;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.witnesses.Witness;

class ShrunkTest {
    private static final Strategy HIDDEN_STRIKE = Strategy.of("hidden strike", () -> {
        Adversary cluster = Adversaries.CLUSTER.newAdversary();
        return now -> now.round() == 39
                ? cluster.moves(now)
                : now.plan().joinAnywhere(2).moves();
    });

    private final Witness whole = new Checker(Settings.defaults().set("late=1").with(HIDDEN_STRIKE))
            .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 1)
            .witness()
            .orElseThrow();

    private static Execution play(Witness witness, Schedule moves) {
        return Execution.start(witness.engine(), witness.parameters(), witness.seed())
                .against(moves);
    }

    @Test
    void aStrikeAmongIdleJoinsShrinksToOneSwarmAndTheJoinsThatTheRulesForce() {
        Shrunk shrunk = Shrunk.of(whole, Claims.OVERLAY_INTACT, 10_000);
        Witness witness = shrunk.witness();
        List<Move> strike = witness.moves().movesIn(39);
        List<Move> removals =
                strike.stream().filter(Move.Leave.class::isInstance).toList();
        List<Move> joins = strike.stream().filter(Move.Join.class::isInstance).toList();
        Lds overlay = play(witness, witness.moves()).overlay();
        List<Point> positions = removals.stream()
                .map(move -> overlay.placement().toMap().get(move.node()))
                .toList();

        assertThat(shrunk.isMinimal()).isTrue();
        assertThat(Replay.of(witness).reproduces()).isTrue();
        assertThat(witness.parameters().rounds()).isEqualTo(40);
        assertThat(witness.moves().byRound()).containsOnlyKeys(39);
        assertThat(joins).hasSameSizeAs(removals).hasSizeLessThan(40);
        assertThat(positions)
                .allSatisfy(one -> assertThat(positions)
                        .allMatch(other ->
                                one.distanceTo(other) <= 2 * overlay.geometry().swarmRadius()));
        for (Move spared : removals) {
            List<Move> rest = Stream.concat(
                            removals.stream().filter(move -> !move.equals(spared)),
                            joins.stream().skip(1))
                    .toList();
            assertThat(play(witness, Schedule.of(Map.of(39, rest))).broken())
                    .as("without the move that %s", spared)
                    .isEmpty();
        }
    }

    @Test
    void aSmallBudgetGivesAFailingWitnessThatIsNotCalledMinimal() {
        Shrunk shrunk = Shrunk.of(whole, Claims.OVERLAY_INTACT, 8);

        assertThat(shrunk.steps()).isEqualTo(8);
        assertThat(shrunk.isMinimal()).isFalse();
        assertThat(shrunk.witness().moves().moveCount())
                .isLessThanOrEqualTo(whole.moves().moveCount());
        assertThat(Replay.of(shrunk.witness()).reproduces()).isTrue();
    }

    @Test
    void theGiftAttackKeepsTheJoinsThatItNeeds() {
        Claim sponsors = Claims.named("fresh-connected");
        Witness gift = new Checker(Settings.defaults().set("rounds=44").with(Adversaries.GIFT))
                .run(sponsors, Reading.PRINTED, 1)
                .witness()
                .orElseThrow();

        Schedule moves = Shrunk.of(gift, sponsors, 10_000).witness().moves();

        assertThat(moves.byRound()).containsOnlyKeys(32, 36, 39);
        assertThat(moves.movesIn(39).stream().filter(Move.Leave.class::isInstance))
                .as("more than half of δ = 32")
                .hasSize(17);
    }
}
