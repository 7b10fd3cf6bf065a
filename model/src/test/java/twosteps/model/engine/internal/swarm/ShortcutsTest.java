package twosteps.model.engine.internal.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.Fixtures;
import twosteps.model.chance.internal.tails.Occupancy;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.engine.internal.World;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Point;

/** The two shortcuts of the swarm engine: the bound that permits them, and the law that replaces traced tokens. */
class ShortcutsTest {

    @ParameterizedTest
    @ValueSource(strings = {"c=0.7,r=1", "c=0.7,r=3", "c=2,r=2"})
    void theHazardIsAboveEverySwarmsExactChanceOfLeavingFewHolders(String overrides) {
        Setup setup = new Setup(
                Preset.TINY.parameters().with("n=64,alpha=1/4,rounds=40").with(overrides), 1);
        List<World> worlds = Fixtures.idealWorlds(setup, Fixtures.churning(2));
        Stage receiving = Stages.of(worlds.get(39), setup);
        Hazard hazard =
                new Hazard(Stages.of(worlds.get(38), setup), receiving.members(), setup.parameters(), Levels.FEW);
        Set<List<Integer>> swarms = new HashSet<>();
        for (int step = 0; step < 4000; step++) {
            Swarm swarm = receiving.members().lds().swarm(Point.at(step / 4000.0));
            swarms.add(List.of(swarm.size(), receiving.members().allLive(swarm).size()));
        }

        assertThat(hazard.fewestReached())
                .isEqualTo(swarms.stream().mapToInt(swarm -> swarm.get(1)).min().orElseThrow());
        for (int holders : List.of(1, 2, 5, 16)) {
            for (int left : List.of(0, 1, 4, 15)) {
                double worst = swarms.stream()
                        .mapToDouble(swarm -> new Occupancy(
                                        (long) holders * setup.parameters().copiesPerHop(), swarm.get(0), swarm.get(1))
                                .atMost(left)
                                .value())
                        .max()
                        .orElseThrow();
                // With no holder left the bound is exact.
                assertThat(hazard.atMost(left, holders))
                        .isBetween(worst * (1 - 1e-6), left == 0 ? worst * (1 + 1e-6) : 1);
            }
        }
    }

    @Test
    void theCoarseLevelsOfLargeSwarmsAreAboveTheExactChanceToo() {
        Setup setup = new Setup(Preset.TINY.parameters().with("n=400,c=6,r=3,alpha=1/2,rounds=50"), 1);
        List<World> worlds = Fixtures.idealWorlds(setup, Fixtures.churning(12));
        Members receiving = Stages.of(worlds.get(49), setup).members();
        Levels levels = Levels.reaching(150);
        Hazard hazard = new Hazard(Stages.of(worlds.get(48), setup), receiving, setup.parameters(), levels);
        Swarm swarm = receiving.lds().swarm(Point.ZERO);

        for (int holders = 16; holders <= levels.top(); holders++) {
            for (int left = 15; left < levels.top(); left++) {
                assertThat(hazard.atMost(left, holders) * (1 + 1e-9))
                        .isGreaterThanOrEqualTo(
                                new Occupancy(3L * levels.least(holders), swarm.size(), receiving.countLive(swarm))
                                        .atMost(levels.most(left))
                                        .value());
            }
        }
        assertThat(hazard.atMost(17, levels.top())).isLessThan(1e-11);
    }

    @Test
    void aShortcutIsTakenOnlyWhereItRisksNextToNothing() {
        Execution roomy = Execution.start(Engine.SWARM, Preset.TINY.parameters().with("c=2,r=16"), 1)
                .against(Fixtures.churning(1));
        Execution tight = Execution.start(Engine.SWARM, Preset.TINY.parameters().with("c=0.7,r=2,rounds=50"), 1)
                .against(Fixtures.churning(1));

        assertThat(List.of(roomy.neglected(), tight.neglected()))
                .allSatisfy(risk -> assertThat(risk).isPositive().isLessThan(1e-8));
    }

    @Test
    void drawnTokensAreAsManyAsTracedOnes() {
        Parameters parameters = Preset.TINY.parameters().with("n=32,c=1.2,r=16,tau=64,kappa=3/2,rounds=40");
        double[] drawn = meanPools(parameters);
        double[] traced = meanPools(parameters.with("content-late=1"));

        assertThat(drawn).isNotEqualTo(traced);
        assertThat(drawn[0]).as("fresh nodes").isCloseTo(traced[0], withinPercentage(2));
        assertThat(drawn[1]).as("hosts").isCloseTo(traced[1], withinPercentage(3));
    }

    private static double[] meanPools(Parameters parameters) {
        List<World> worlds = LongStream.range(0, 25)
                .boxed()
                .flatMap(seed ->
                        Fixtures.worlds(Timeline.start(Engine.SWARM, new Setup(parameters, seed)), Fixtures.churning(1))
                                .stream())
                .toList();
        Function<Function<World, Collection<Integer>>, Double> mean = users -> worlds.stream()
                .flatMap(world -> users.apply(world).stream().map(world::tokensOf))
                .mapToInt(List::size)
                .average()
                .orElseThrow();
        return new double[] {
            mean.apply(World::freshNodes),
            mean.apply(world -> world.churn().joinersByHost().keySet().stream()
                    .filter(world::isMember)
                    .toList())
        };
    }
}
