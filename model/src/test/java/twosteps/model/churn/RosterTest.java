package twosteps.model.churn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

class RosterTest {
    private static final Parameters SMALL =
            Preset.TINY.parameters().with("n=4,kappa=100,phi=400,bootstrap=0,alpha=1/2");

    @Property(tries = 200)
    void everyIdIsFoundAtItsPlaceHoweverTheIdsAreSpread(
            @ForAll @Size(max = 40) Set<@IntRange(min = 4) Integer> ids, @ForAll int other) {
        Roster roster = new ChurnRules(SMALL)
                .apply(
                        Roster.initial(4),
                        7,
                        ids.stream().<Move>map(id -> new Move.Join(id, 0)).toList());

        assertThat(roster.nodes()).isSorted().hasSize(4 + ids.size());
        assertThat(ids)
                .allSatisfy(id -> assertThat(List.of(roster.node(roster.indexOf(id)), roster.age(id, 9)))
                        .containsExactly(id, 2));
        assertThat(roster.contains(other)).isEqualTo(roster.nodes().contains(other));
    }

    @Test
    void aNodeThatIsNotLiveHasNoAge() {
        assertThatThrownBy(() -> Roster.initial(4).age(4, 0)).hasMessage("node 4 is not live");
    }

    @Test
    void onlyTheRelaxedRulesLetANodeHostAtTheAgeOfOne() {
        ChurnRules rules = new ChurnRules(SMALL);
        Roster roster = rules.apply(Roster.initial(4), 0, List.of(new Move.Join(4, 0)));
        List<Move> early = List.of(new Move.Join(5, 4));

        assertThat(rules.withInstantJoins().apply(roster, 1, early).size()).isEqualTo(6);
        assertThatThrownBy(() -> rules.apply(roster, 1, early)).hasMessageContaining("host-age");
    }

    @Test
    void onlyAnAdversaryThatIsNotLateGetsTheCurrentEdges() {
        Function<String, Observation> inRoundThree = late -> Execution.start(Engine.SWARM, SMALL.with(late), 1)
                .next(List.of())
                .next(List.of())
                .next(List.of())
                .observation();

        assertThat(inRoundThree.apply("late=0").currentTopology().round()).isEqualTo(2);
        assertThatThrownBy(() -> inRoundThree.apply("late=2").currentTopology())
                .hasMessage("round 3 breaks the rule lateness: the edges of round 2 are hidden until round 5");
    }

    @Test
    void aScheduleIsAValueThatReadsAsItsMoves() {
        Map<Integer, List<Move>> moves = Map.of(3, List.of(new Move.Leave(1), new Move.Join(9, 0)), 2, List.of());

        assertThat(Schedule.of(moves))
                .isEqualTo(Schedule.of(moves))
                .hasSameHashCodeAs(Schedule.of(moves))
                .isNotEqualTo(Schedule.EMPTY)
                .doesNotHaveSameHashCodeAs(Schedule.EMPTY)
                .hasToString("round 3: node 1 leaves, node 9 joins via 0");
        assertThat(Schedule.of(moves).moveCount()).isEqualTo(2);
        assertThat(Schedule.of(moves).byRound()).containsOnlyKeys(3);
        assertThat(Schedule.EMPTY).hasToString("no moves");
    }

    @Test
    void aRunMayStartWithMoreThanNNodes() {
        Execution run =
                Execution.start(Engine.SWARM, SMALL.with("initial=9"), 1).next(List.of(new Move.Leave(8)));

        assertThat(List.of(run.roster().size(), run.overlay().placement().size()))
                .containsExactly(8, 9);
        assertThat(List.of(run.isMember(7), run.isMember(8), run.isOver())).containsExactly(true, false, false);
        assertThatThrownBy(() -> SMALL.with("initial=401")).hasMessageEndingWith("from n = 4 to kappa·n = 400");
        assertThatThrownBy(() -> SMALL.with("initial=3")).hasMessageContaining("out of range");
    }
}
