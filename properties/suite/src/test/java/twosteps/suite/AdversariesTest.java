package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Program;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.Tactic;
import twosteps.suite.adversaries.internal.Clue;
import twosteps.suite.adversaries.internal.Finesse;
import twosteps.suite.generators.Generators;
import twosteps.suite.internal.hunting.Generated;
import twosteps.suite.internal.hunting.Search;
import twosteps.suite.internal.running.Scenario;

class AdversariesTest {
    private static final Parameters TINY = Preset.TINY.parameters();

    private static List<World> idealRun(Strategy strategy, Parameters parameters, long seed) {
        List<World> worlds = new ArrayList<>();
        new Scenario(Engine.SWARM, Variant.NONE, parameters, strategy, true).play(seed, worlds::add);
        return worlds;
    }

    @Test
    void randomChurnFillsTheNetworkAndSpendsEveryWindowsBudget() {
        Parameters lab = Preset.LAB.parameters();
        List<World> churned = idealRun(Adversaries.RANDOM, lab, 1).subList(lab.bootstrap(), lab.rounds());

        assertThat(churned.stream().map(world -> world.roster().size())).containsOnly(lab.maxNodes());
        for (int from = 0; from + lab.window() <= churned.size(); from++) {
            assertThat(churned.subList(from, from + lab.window()).stream()
                            .map(world -> world.roster().countAged(lab.window(), world.round())))
                    .contains(lab.minVeterans());
        }
    }

    @Provide
    Arbitrary<Program> programs() {
        return Arbitraries.oneOf(Generators.programs(), Generators.programs(TINY));
    }

    @Property(tries = 100)
    void aGeneratedProgramNeverBreaksARule(@ForAll("programs") Program program, @ForAll long seed) {
        assertThat(idealRun(Strategy.of("program", () -> program), TINY, seed).size())
                .isEqualTo(TINY.rounds());
    }

    @Test
    void aProgramOfTheWholeLanguageStaysLegalWhileJqwikShrinksItToOnePlainMove() {
        Search.Outcome<Program> outcome = new Search<Program>(
                        () -> Generators.programs(TINY),
                        program -> Trial.PASSED.failingIf(
                                idealRun(Strategy.of(program), TINY, 1).stream()
                                        .anyMatch(world -> world.churn().moves().size() > 4),
                                () -> Violation.of("busy", "")),
                        100,
                        2000,
                        1)
                .run();

        assertThat(outcome.found().orElseThrow().instance().tactics())
                .singleElement()
                .matches(move -> move.period() == 0 && move.finesse().clue() == Clue.NONE);
    }

    @Test
    void aNamedJoinerHostsAndItsEdgesAreFollowed() {
        Program gift = new Program(List.of(
                new Tactic(
                        0,
                        0,
                        0,
                        Tactic.Order.RANDOM,
                        0,
                        Tactic.Order.RANDOM,
                        false,
                        new Finesse(Clue.NONE, 0, false, false, 1, 0, 1)),
                new Tactic(
                        4,
                        0,
                        0,
                        Tactic.Order.RANDOM,
                        0,
                        Tactic.Order.RANDOM,
                        false,
                        new Finesse(Clue.NONE, 0, false, false, 2, 1, 0)),
                new Tactic(
                        7,
                        0,
                        8,
                        Tactic.Order.RANDOM,
                        0,
                        Tactic.Order.RANDOM,
                        false,
                        new Finesse(Clue.RECIPIENTS, 1, true, false, 0, 0, 0))));
        List<World> worlds = new ArrayList<>();
        new Scenario(Engine.SWARM, Variant.NONE, Preset.LAB.parameters().with("rounds=40"), Strategy.of(gift), false)
                .play(1, worlds::add);

        assertThat(worlds.get(36).churn().moves())
                .containsExactly(new Move.Join(1025, 1024), new Move.Join(1026, 1024));
        assertThat(worlds.get(39).churn().moves().stream()
                        .filter(Move.Leave.class::isInstance)
                        .map(Move::node))
                .hasSizeGreaterThan(50)
                .isSubsetOf(worlds.get(36).topology().recipientsOf(1024))
                .doesNotContain(1025, 1026);
    }

    @Test
    void aGeneratedScheduleStaysLegalWhileItShrinks() {
        Search.Outcome<Schedule> outcome = new Search<Schedule>(
                        () -> Generators.schedules(TINY),
                        schedule -> {
                            schedule.requireLegal(TINY);
                            return Trial.PASSED.failingIf(schedule.moveCount() > 40, () -> Violation.of("long", ""));
                        },
                        100,
                        2000,
                        1)
                .run();

        assertThat(outcome.shrinkSteps()).isGreaterThan(50);
        assertThat(outcome.found().orElseThrow().instance().moveCount()).isBetween(41, 42);
    }

    @Test
    void theGeneratedAdversaryDiffersBetweenRunsAndRepeatsWithTheSeed() {
        LongFunction<List<List<Move>>> moves = seed -> idealRun(Generated.STRATEGY, TINY, seed).stream()
                .map(world -> world.churn().moves())
                .toList();

        assertThat(moves.apply(1)).isEqualTo(moves.apply(1)).isNotEqualTo(moves.apply(2));
    }
}
