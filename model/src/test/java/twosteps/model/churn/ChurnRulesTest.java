package twosteps.model.churn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

class ChurnRulesTest {
    /** 16 to 18 nodes, 14 veterans, a window of 19 rounds, churn from round 5. */
    private static final Parameters RULES = Preset.TINY.parameters().with("n=16,alpha=1/8,kappa=9/8,phi=1,bootstrap=5");

    private static Move leave(int node) {
        return new Move.Leave(node);
    }

    private static Move join(int node, int host) {
        return new Move.Join(node, host);
    }

    static Stream<Object[]> offences() {
        List<Move> swapTwo = List.of(leave(0), leave(1), join(16, 2), join(17, 3));
        return Stream.of(
                offence(Rule.BOOTSTRAP, 4, 0, Map.of(4, List.of(join(16, 0)))),
                offence(Rule.PRESENT_NODE, 5, 0, Map.of(5, List.of(leave(99)))),
                offence(Rule.PRESENT_NODE, 5, 1, Map.of(5, List.of(leave(0), leave(0)))),
                offence(Rule.PRESENT_NODE, 5, 1, Map.of(5, List.of(join(16, 0), leave(16)))),
                offence(Rule.NEW_ID, 5, 0, Map.of(5, List.of(join(-1, 0)))),
                offence(Rule.NEW_ID, 5, 1, Map.of(5, List.of(join(20, 0), join(20, 1)))),
                offence(Rule.NEW_ID, 9, 0, Map.of(5, swapTwo, 9, List.of(join(0, 2)))),
                offence(Rule.HOST_AGE, 6, 0, Map.of(5, swapTwo, 6, List.of(join(18, 16)))),
                offence(Rule.HOST_AGE, 5, 0, Map.of(5, List.of(join(16, 0), leave(0)))),
                offence(Rule.HOST_AGE, 5, 0, Map.of(5, List.of(join(16, 99)))),
                offence(Rule.HOST_LOAD, 5, 1, Map.of(5, List.of(join(16, 0), join(17, 0)))),
                offence(Rule.MIN_SIZE, 5, 0, Map.of(5, List.of(leave(0)))),
                offence(Rule.MAX_SIZE, 5, 2, Map.of(5, List.of(join(16, 0), join(17, 1), join(18, 2)))),
                // Node 16 is exactly a window old, and so no longer leaves for free.
                offence(
                        Rule.CHURN_RATE,
                        24,
                        2,
                        Map.of(
                                5,
                                swapTwo,
                                24,
                                List.of(leave(2), leave(3), leave(16), join(18, 4), join(19, 5), join(20, 6)))),
                offence(Rule.CHURN_RATE, 23, 1, Map.of(5, swapTwo, 23, List.of(join(18, 3), leave(2)))));
    }

    private static Object[] offence(Rule rule, int round, int index, Map<Integer, List<Move>> moves) {
        return new Object[] {rule, round, index, Schedule.of(moves)};
    }

    @ParameterizedTest
    @MethodSource("offences")
    void anOffenceIsNamedWithItsRoundAndMove(Rule rule, int round, int index, Schedule schedule) {
        assertThatThrownBy(() -> schedule.requireLegal(RULES))
                .hasMessageStartingWith("round " + round + " breaks the rule " + rule.key())
                .isInstanceOfSatisfying(
                        IllegalMoveException.class,
                        illegal -> assertThat(List.of(illegal.rule(), illegal.round(), illegal.moveIndex()))
                                .containsExactly(rule, round, index));
    }

    @Test
    void theFirstRoundThatTheRulesAllowIsAllowed() {
        Schedule schedule = Schedule.of(Map.of(
                5, List.of(leave(0), leave(1), join(100, 2), join(17, 3)),
                7, List.of(join(18, 100)),
                24, List.of(leave(2))));

        assertThatCode(() -> schedule.requireLegal(RULES)).doesNotThrowAnyException();
    }

    /** The rules count veterans; this states the paper's own rule, window by window. */
    @Property(tries = 300)
    void countingVeteransAgreesWithIntersectingEveryWindow(@ForAll long seed) {
        ChurnRules rules = new ChurnRules(RULES);
        Roster roster = Roster.initial(16);
        List<List<Integer>> history = new ArrayList<>(Collections.nCopies(5, roster.nodes()));
        for (int round = 5; round < 80; round++) {
            int leaver = roster.node(1 + Coins.seeded(seed).at(round).below(15));
            List<Integer> after = new ArrayList<>(roster.nodes());
            after.remove(Integer.valueOf(leaver));
            boolean everyWindowHolds = history.subList(Math.max(0, round - RULES.window()), round).stream()
                    .allMatch(
                            earlier -> earlier.stream().filter(after::contains).count() >= 14);
            try {
                roster = rules.apply(roster, round, List.of(leave(leaver), join(100 + round, 0)));
                assertThat(everyWindowHolds).isTrue();
            } catch (IllegalMoveException refused) {
                assertThat(everyWindowHolds).isFalse();
            }
            history.add(roster.nodes());
        }
    }

    @Property(tries = 200)
    void whateverIsAskedOfAPlanItsMovesAreLegal(@ForAll long seed, @ForAll @IntRange(max = 9) int tenths) {
        Parameters parameters = RULES.with("alpha=" + tenths + "/10");
        Roster roster = Roster.initial(16);
        for (int round = 0; round < 50; round++) {
            Coins coins = Coins.seeded(seed).at(round);
            Plan plan = new Plan(parameters, roster, round, coins);
            int accepted = 0;
            for (int wish = 0; wish < 30; wish++) {
                int node = coins.at(wish).below(roster.node(roster.size() - 1) + 2);
                accepted += (coins.at(wish).at(0).below(4) > 0
                                ? plan.remove(node)
                                : plan.joinVia(node).isPresent())
                        ? 1
                        : 0;
            }
            assertThat(plan.moves()).hasSizeGreaterThanOrEqualTo(accepted);
            roster = new ChurnRules(parameters).apply(roster, round, plan.moves());
        }
    }

    @Test
    void aPlanTellsWhatIsLeft() {
        Plan plan = new Plan(RULES, Roster.initial(16), 5, Coins.seeded(0));
        plan.remove(0);
        plan.joinVia(1);

        assertThat(List.of(plan.budget(), plan.room())).containsExactly(1, 2);
        assertThat(plan.hosts()).hasSize(14).doesNotContain(0, 1);
        assertThat(plan.moves()).containsExactly(leave(0), join(16, 1));
    }

    @Test
    void aPlanSaysWhetherItRemovedANodeAndStopsAtTheBudget() {
        Plan plan = new Plan(RULES, Roster.initial(16), 5, Coins.seeded(0));

        assertThat(Stream.of(0, 0, 1, 2).map(plan::remove)).containsExactly(true, false, true, false);
    }
}
