package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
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
        return Generators.programs();
    }

    @Property(tries = 100)
    void aGeneratedProgramNeverBreaksARule(@ForAll("programs") Program program, @ForAll long seed) {
        assertThat(idealRun(Strategy.of("program", () -> program), TINY, seed).size())
                .isEqualTo(TINY.rounds());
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
