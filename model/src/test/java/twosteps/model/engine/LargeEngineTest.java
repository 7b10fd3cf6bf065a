package twosteps.model.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.BadInputException;
import twosteps.model.Fixtures;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

/** The large engine, at sizes that the swarm engine reaches too. */
class LargeEngineTest {
    /** Pools of some 500 tokens, of which the large engine draws a share. */
    private static final Parameters THINNED =
            Preset.LAB.parameters().with("c=3,delta=12,tau=3000,kappa=5/4,rounds=76,content-late=40");

    private static List<World> worlds(Engine engine, Parameters parameters, long seed, Adversary adversary) {
        return Fixtures.worlds(Timeline.start(engine, new Setup(parameters, seed)), adversary);
    }

    @Test
    void itTakesOverOnlyWhereNoMachineHasRoomForTheSwarmEngine() {
        assertThat(Footprint.engineFor(Engine.SWARM, Preset.PAPER.parameters())).isEqualTo(Engine.LARGE);
        assertThat(Footprint.engineFor(Engine.SWARM, Preset.PAPER.parameters().with("n=500000")))
                .isEqualTo(Engine.SWARM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n=24,c=0.5,r=2,delta=3,tau=20,rounds=26                           | LOST_JOIN
            n=64,c=0.4,r=4,delta=1,tau=1,alpha=0,kappa=1,rounds=30            | MISSING_EDGE
            n=16,c=2,r=16,delta=3,tau=12,rounds=40                            | FORGOTTEN_NODE
            n=8,c=2,r=16,delta=2,tau=40,alpha=0,kappa=2.9,phi=40,rounds=26    | FULL_SLOTS
            """)
    void itCanFailInEveryWay(String stress, Break.Kind kind) {
        Parameters parameters = Preset.TINY.parameters().with(stress);

        assertThat(LongStream.range(0, 5000)
                        .mapToObj(seed -> Execution.start(Engine.LARGE, parameters, seed)
                                .against(Fixtures.churning(1))
                                .broken())
                        .anyMatch(broken -> broken.map(Break::kind).equals(Optional.of(kind))))
                .isTrue();
    }

    @Test
    void whereItMissesALostJoinItsErrorBoundSaysSo() {
        Parameters thin = Preset.TINY.parameters().with("n=256,c=1,r=1,kappa=1,tau=20,rounds=32");
        List<World> missed = LongStream.range(0, 5)
                .boxed()
                .flatMap(seed -> {
                    List<World> large = worlds(Engine.LARGE, thin, seed, Fixtures.churning(1));
                    return Execution.start(Engine.SWARM, thin, seed)
                            .against(Fixtures.churning(1))
                            .broken()
                            .filter(lost -> lost.kind() == Break.Kind.LOST_JOIN && lost.round() < large.size())
                            .map(lost -> large.get(lost.round()))
                            .stream();
                })
                .filter(world -> world.broken().isEmpty())
                .toList();

        assertThat(missed)
                .isNotEmpty()
                .allSatisfy(world -> assertThat(world.neglected()).isEqualTo(1));
    }

    @Test
    void poolsGiftsAndSponsorsAreAsInTheSwarmEngine() {
        List<World> listed = worlds(Engine.SWARM, THINNED, 1, Fixtures.churning(4));
        List<World> thinned = worlds(Engine.LARGE, THINNED, 1, Fixtures.churning(4));
        World last = thinned.get(thinned.size() - 1);

        assertThat(last.broken()).isEmpty();
        assertThat(last.neglected()).isPositive().isLessThan(1e-9);
        assertThat(last.overlay()).isEqualTo(listed.get(listed.size() - 1).overlay());
        for (ToDoubleFunction<World> figure : List.<ToDoubleFunction<World>>of(
                world -> world.freshNodes().stream()
                        .mapToInt(node -> world.tokensOf(node).size())
                        .sum(),
                world -> world.churn().joinersByHost().keySet().stream()
                        .filter(world::isMember)
                        .mapToInt(node -> world.tokensOf(node).size())
                        .sum(),
                world -> world.freshNodes().stream()
                        .map(world.sponsors()::apply)
                        .mapToInt(List::size)
                        .sum())) {
            assertThat(thinned.stream().mapToDouble(figure).sum())
                    .isCloseTo(listed.stream().mapToDouble(figure).sum(), withinPercentage(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"k=1", "n=64,alpha=0,kappa=2.2,phi=3,delta=3,rounds=30"})
    void slotsDrawnAgainAreThoseOfTheRun(String overrides) {
        List<World> worlds =
                worlds(Engine.LARGE, THINNED.with("n=128,rounds=40").with(overrides), 2, Fixtures.churning(2));

        assertThat(worlds.get(worlds.size() - 1).freshNodes()).isNotEmpty();
        for (World world : worlds) {
            Contents contents = world.contents();
            Map<Integer, List<Integer>> sponsors = new HashMap<>();
            contents.nodes()
                    .forEach(member -> contents.slotsOf(member)
                            .forEach(node -> sponsors.computeIfAbsent(node, key -> new ArrayList<>())
                                    .add(member)));
            world.freshNodes()
                    .forEach(node -> assertThat(List.copyOf(world.sponsors().apply(node)))
                            .containsExactlyInAnyOrderElementsOf(sponsors.getOrDefault(node, List.of())));
        }
    }

    @Test
    void itShowsNoTokensThatItHasNotUsed() {
        Contents early = worlds(
                        Engine.LARGE, Preset.TINY.parameters().with("content-late=25,rounds=1"), 1, Schedule.EMPTY)
                .get(0)
                .contents();

        assertThatThrownBy(() -> early.tokensBy(0).get(0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("content-late");
    }
}
