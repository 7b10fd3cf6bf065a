package twosteps.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.Fixtures;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Topology;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.engine.internal.World;
import twosteps.model.internal.Ids;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;

/**
 * A stored witness replays only while its seed gives the same run. Each row is what so many seeds come to: their breaks,
 * and a digest of everything that an observer sees in every round. A change here breaks users' witnesses.
 */
class SeedsKeepTheirMeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SWARM     | NONE                 | 2   | n=128,r=16,c=1.5,rounds=56                                       | {} d7c10f0a
            SWARM     | NONE                 | 12  | n=48,c=0.6,r=2,delta=3,tau=30,alpha=1/8                          | {forgotten-node=7, lost-join=5} 89b03802
            SWARM     | NONE                 | 40  | n=48,c=0.4,r=6,delta=2,tau=20,alpha=1/6,rounds=40                | {forgotten-node=28, lost-join=11, missing-edge=1} 2f48f93
            SWARM     | NONE                 | 60  | n=64,c=0.4,r=4,delta=1,tau=1,alpha=0,kappa=1,rounds=30           | {lost-join=8} 43bf8307
            SWARM     | NONE                 | 30  | n=64,c=0.45,r=24,delta=4,tau=40,alpha=1/4,kappa=1,rounds=44      | {forgotten-node=26, lost-join=4} 328ddeea
            SWARM     | NONE                 | 20  | n=8,c=0.8,r=2,delta=2,tau=40,alpha=0,kappa=2.9,phi=40,rounds=26  | {forgotten-node=2, full-slots=14} 670f8009
            SWARM     | NONE                 | 20  | n=8,r=8,delta=2,tau=8,kappa=9/8                                  | {forgotten-node=20} 577ac83d
            REFERENCE | NONE                 | 2   | n=16,c=0.6,r=2,delta=3,tau=16,rounds=34                          | {forgotten-node=2} 5699d3ca
            REFERENCE | PRINTED_OWN_POSITION | 1   | n=40,c=0.5,r=2,delta=1,tau=2,rounds=22                           | {forgotten-node=1} d369770
            REFERENCE | PRINTED_MODULUS      | 1   | n=16,c=0.6,r=2,delta=3,tau=16,rounds=20                          | {} b9aa25a8
            REFERENCE | ONE_COPY             | 2   | n=24,c=0.6,r=2,delta=3,tau=16,rounds=24                          | {lost-join=2} a275df4c
            """)
    void theRunsAreThoseThatEarlierVersionsGave(
            Engine engine, Variant variant, int seeds, String overrides, String expected) {
        Parameters parameters = Preset.TINY.parameters().with(overrides);
        Map<String, Integer> breaks = new TreeMap<>();
        CRC32 digest = new CRC32();
        for (int seed = 0; seed < seeds; seed++) {
            Timeline.start(engine, new Setup(parameters, variant, seed)).play(Fixtures.churning(2), world -> {
                world.broken().ifPresent(broken -> breaks.merge(broken.kind().key(), 1, Integer::sum));
                // The engine's bound on its own error grows with every shortcut, and is no part of the run.
                assertThat(world.neglected()).isLessThan(1e-9);
                digest.update(view(world).getBytes(StandardCharsets.UTF_8));
            });
        }

        assertThat(breaks + " " + Long.toHexString(digest.getValue())).isEqualTo(expected);
    }

    private static String view(World world) {
        StringBuilder seen = new StringBuilder(
                world.broken().map(broken -> broken.describe() + broken.since()).orElse(""));
        seen.append(world.overlay().placement().hashCode())
                .append(world.hasHandoverGap())
                .append(world.churn().moves());
        for (int node : world.freshNodes()) {
            seen.append(Ids.sorted(world.tokensOf(node))).append(Ids.sorted(world.connectsFor(node)));
        }
        Topology edges = world.topology();
        Contents contents = world.contents();
        for (int node : List.of(
                0, edges.nodes().get(edges.nodes().size() - 1), contents.nodes().get(1))) {
            seen.append(edges.recipientsOf(node))
                    .append(contents.slotsOf(node))
                    .append(contents.positionOf(node))
                    .append(contents.tokensBy(node).size());
        }
        return seen.toString();
    }
}
