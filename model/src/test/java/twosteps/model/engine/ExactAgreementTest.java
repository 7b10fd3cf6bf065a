package twosteps.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.Fixtures;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Move;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.engine.internal.World;
import twosteps.model.internal.Ids;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

/**
 * With content-late=1 the swarm engine traces its tokens, and so uses the reference engine's coins for everything. The
 * two must then agree on every round of every run, down to the node that a break names.
 */
@Tag("slow")
class ExactAgreementTest {
    private static final int SEEDS = Integer.getInteger("twosteps.exactSeeds", 3);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n=24,c=0.5,r=2,delta=3,tau=20,rounds=26 | LOST_JOIN",
                "n=64,c=0.4,r=4,delta=1,tau=1,alpha=0,kappa=1,rounds=30 | MISSING_EDGE",
                "n=16,c=0.8,r=2,delta=3,tau=16,rounds=40 | FORGOTTEN_NODE",
                "n=8,c=0.8,r=2,delta=2,tau=40,alpha=0,kappa=2.9,phi=40,rounds=26 | FULL_SLOTS"
            })
    void theEnginesAgreeOnEveryRoundAndOnTheBreak(String stress, Break.Kind kind) {
        agree(Preset.TINY.parameters().with(stress), kind);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "one-step | de-bruijn | n=24,c=0.5,r=2,delta=3,tau=20,rounds=20 | LOST_JOIN",
                "one-step | de-bruijn | n=48,c=0.6,r=1,delta=1,tau=1,alpha=0,kappa=1,rounds=14 | MISSING_EDGE",
                "one-step | de-bruijn | n=16,c=0.8,r=2,delta=3,tau=16,rounds=30 | FORGOTTEN_NODE",
                "one-step | de-bruijn | n=8,c=0.8,r=2,delta=2,tau=40,alpha=0,kappa=2.9,phi=40,rounds=20 | FULL_SLOTS",
                "one-step | chord | n=32,c=0.6,r=3,delta=3,tau=24,rounds=16 | FORGOTTEN_NODE",
                "two-step | chord | n=24,c=0.5,r=2,delta=3,tau=20,rounds=26 | LOST_JOIN",
                // Neighbours on Chord share so many arcs that a JOIN is lost long before they lack an introducer.
                "two-step | chord | n=8,c=0.8,r=2,delta=2,tau=40,alpha=0,kappa=2.9,phi=40,rounds=26 | FULL_SLOTS",
                "two-step | chord | n=16,c=0.8,r=2,delta=3,tau=16,rounds=40 | FORGOTTEN_NODE"
            })
    void soTheyDoForOtherProtocolsAndOverlays(String protocol, String overlay, String stress, Break.Kind kind) {
        agree(
                Preset.TINY
                        .parameters()
                        .with(Scheme.named(protocol))
                        .with(Overlay.named(overlay))
                        .with(stress),
                kind);
    }

    private static void agree(Parameters stress, Break.Kind kind) {
        Parameters parameters = stress.with("content-late=1");
        long breaking = LongStream.range(0, 5000)
                .filter(seed -> Execution.start(Engine.SWARM, parameters, seed)
                        .against(Fixtures.churning(1))
                        .broken()
                        .map(Break::kind)
                        .equals(Optional.of(kind)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the swarm engine never fails by " + kind));

        assertThat(compare(new Setup(parameters, breaking)).map(Break::kind)).contains(kind);
        LongStream.rangeClosed(1, SEEDS).forEach(seed -> compare(new Setup(parameters, -seed)));
    }

    @Test
    void whileNothingIsLostBothEnginesBuildTheIdealOverlays() {
        Setup setup = new Setup(Preset.TINY.parameters().with("n=16,r=2,tau=64,rounds=36"), 1);
        List<World> ideal = Fixtures.idealWorlds(setup, Fixtures.churning(1));

        for (Engine engine : Engine.values()) {
            Timeline end = Timeline.start(engine, setup).play(Fixtures.churning(1), world -> {
                assertThat(world.overlay()).isEqualTo(ideal.get(world.round()).overlay());
                assertThat(world.freshNodes())
                        .isEqualTo(ideal.get(world.round()).freshNodes());
            });
            assertThat(end.world().broken()).isEmpty();
            assertThat(end.world().roster().nodes())
                    .anyMatch(node -> node >= 16 && end.world().isMember(node));
        }
    }

    private static Optional<Break> compare(Setup setup) {
        Timeline reference = Timeline.start(Engine.REFERENCE, setup);
        Timeline swarm = Timeline.start(Engine.SWARM, setup);
        while (!reference.isOver()) {
            List<Move> moves = Fixtures.churning(1).moves(reference.observation());
            reference = reference.next(moves);
            swarm = swarm.next(moves);
            assertThat(swarm.world().broken())
                    .as("seed %d", setup.seed())
                    .isEqualTo(reference.world().broken());
            if (reference.world().broken().isEmpty()) {
                compare(swarm.world(), reference.world());
            }
        }
        return reference.world().broken();
    }

    private static void compare(World swarm, World reference) {
        assertThat(swarm.overlay()).isEqualTo(reference.overlay());
        assertThat(swarm.hasHandoverGap()).isEqualTo(reference.hasHandoverGap());
        Set<Integer> hosts = reference.churn().joinersByHost().keySet();
        for (int node : reference.roster().nodes()) {
            assertThat(contents(swarm, node)).isEqualTo(contents(reference, node));
            assertThat(swarm.topology()
                            .recipientsOf(node)
                            .containsAll(reference.topology().recipientsOf(node)))
                    .isTrue();
            if (!reference.isMember(node) || hosts.contains(node)) {
                assertThat(List.of(swarm.tokensOf(node), Ids.sorted(swarm.connectsFor(node))))
                        .isEqualTo(List.of(reference.tokensOf(node), reference.connectsFor(node)));
            }
        }
    }

    private static List<Object> contents(World world, int node) {
        Contents contents = world.contents();
        return List.of(
                contents.positionOf(node),
                contents.slotsOf(node),
                contents.announcementsBy(node),
                contents.tokensBy(node));
    }
}
