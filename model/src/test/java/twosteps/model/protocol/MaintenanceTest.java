package twosteps.model.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.Fixtures;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.FreshNodesAlone;
import twosteps.model.engine.internal.ideal.MaintenanceAlone;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.internal.FreshNodes;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Node;

/** Section 4 of the paper: maintenance with ideal sponsors, and fresh nodes with an ideal sampler. */
class MaintenanceTest {
    private static final Parameters ROOMY = Preset.TINY.parameters().with("n=96,r=4");

    /** In a smaller network a neighbourhood covers the ring, and it would not matter where a message goes. */
    private static final Parameters SPARSE = ROOMY.with("n=192,bootstrap=0,rounds=36");

    private static Optional<Break> maintain(Variant variant) {
        MaintenanceAlone alone = MaintenanceAlone.start(new Setup(SPARSE, variant, 1));
        for (World world : Fixtures.idealWorlds(new Setup(SPARSE, variant, 1), Fixtures.churning(1))) {
            alone = alone.broken().isEmpty() ? alone.next(world) : alone;
        }
        return alone.broken();
    }

    private static List<FreshNodesAlone> care(Setup setup, Adversary adversary) {
        List<FreshNodesAlone> rounds = new ArrayList<>(List.of(FreshNodesAlone.start(setup)));
        Fixtures.idealWorlds(setup, adversary)
                .forEach(world -> rounds.add(rounds.get(rounds.size() - 1).next(world)));
        return rounds.subList(1, rounds.size());
    }

    @Test
    @Tag("slow")
    void maintenanceBuildsEveryOverlayInFull() {
        assertThat(maintain(Variant.NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PRINTED_BIT_ORDER, LOST_JOIN, 24",
        "PRINTED_JOIN_TIMING, LOST_JOIN, 24",
        "PRINTED_CREATE, MISSING_EDGE, 26"
    })
    void aPrintedRuleBreaksTheFirstNewOverlay(Variant variant, Break.Kind kind, int round) {
        assertThat(maintain(variant).map(broken -> List.of(broken.kind(), broken.round())))
                .contains(List.of(kind, round));
    }

    @ParameterizedTest
    @CsvSource({"25, 25", "26, 26"})
    void aNodeMaturesAtAgeTwoLambdaPlusFiveOrSix(int joinsIn, int age) {
        Schedule schedule = Schedule.of(Map.of(joinsIn, List.of(new Move.Join(96, 0))));

        assertThat(Fixtures.idealWorlds(new Setup(ROOMY, 1), schedule).stream()
                        .filter(world -> world.isMember(96))
                        .findFirst()
                        .map(World::round))
                .contains(joinsIn + age);
    }

    @Test
    void aJoinerGetsDeltaSponsorsAndDeltaTokensFromItsHost() {
        Schedule schedule = Schedule.of(Map.of(30, List.of(new Move.Join(96, 0))));
        Network<Node, Message> next =
                care(new Setup(ROOMY, 1), schedule).get(31).network();

        assertThat(next.state(96).tokens().toIntArray()).hasSize(ROOMY.connections());
        assertThat(next.states().stream().filter(node -> node.slots().contains(96)))
                .hasSize(ROOMY.connections());
    }

    @Test
    void freshNodesStayInSomebodysSlots() {
        assertThat(care(new Setup(ROOMY, 1), Fixtures.churning(2)).stream().flatMap(round -> round.broken().stream()))
                .isEmpty();
    }

    @Test
    void aHostThatServesBeforeItsTokensArriveHasNoneToGive() {
        List<FreshNodesAlone> rounds = care(new Setup(ROOMY, Variant.PRINTED_TOKEN_ORDER, 1), Fixtures.churning(0));

        assertThat(rounds.get(25).broken()).contains(new Break(Break.Kind.FORGOTTEN_NODE, 25, 96, 96));
    }

    @Test
    void aMemberGivesItsTwoDeltaSlotsToAnyOfThoseWhoAsk() {
        FreshNodes rules = new FreshNodes(ROOMY.with("delta=1"), Variant.NONE);

        assertThat(IntStream.range(0, 50)
                        .mapToObj(seed -> rules.slots(IntList.of(1, 2, 3), Coins.seeded(seed)))
                        .distinct())
                .containsExactlyInAnyOrder(IntList.of(1, 2), IntList.of(1, 3), IntList.of(2, 3));
    }
}
