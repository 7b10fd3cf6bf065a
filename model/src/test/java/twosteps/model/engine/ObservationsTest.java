package twosteps.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.Fixtures;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Topology;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

/** The engines' fast answers to an adversary, against those that follow from the lists of edges and of JOINs. */
class ObservationsTest {
    private record PlainEdges(Topology edges) implements Topology {
        @Override
        public int round() {
            return edges.round();
        }

        @Override
        public List<Integer> nodes() {
            return edges.nodes();
        }

        @Override
        public List<Integer> recipientsOf(int node) {
            return edges.recipientsOf(node);
        }
    }

    @ParameterizedTest
    @CsvSource({"SWARM, 0.5", "SWARM, 2", "LARGE, 0.7"})
    void theyAreTheSameForMembersFreshNodesJoinersAndTheDeparted(Engine engine, String c) {
        Parameters parameters = Preset.TINY.parameters().with("n=96,r=16,rounds=32,c=" + c);
        List<World> worlds = Fixtures.worlds(Timeline.start(engine, new Setup(parameters, 1)), Fixtures.churning(1));

        assertThat(worlds).hasSize(32);
        for (World world : worlds.subList(28, 32)) {
            Topology fast = world.topology();
            Topology plain = new PlainEdges(world.topology());
            for (int node = 0; node < 112; node++) {
                assertThat(fast.sendersOf(node)).isEqualTo(plain.sendersOf(node));
                assertThat(fast.sharingSendersWith(node)).isEqualTo(plain.sharingSendersWith(node));
            }
            Contents contents = world.contents();
            assertThat(contents.announcements())
                    .containsExactlyInAnyOrderElementsOf(contents.nodes().stream()
                            .flatMap(node -> contents.announcementsBy(node).stream())
                            .distinct()
                            .toList());
        }
    }
}
