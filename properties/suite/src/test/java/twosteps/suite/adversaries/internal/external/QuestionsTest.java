package twosteps.suite.adversaries.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.BadInputException;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Topology;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.parameters.Preset;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;

class QuestionsTest {
    /** Two nodes join in round 24. Edges show after two rounds, and contents after four. */
    private static final List<Observation> SHOWN = new ArrayList<>();

    private final Questions questions = new Questions();

    @BeforeAll
    static void play() {
        Execution.start(Engine.SWARM, Preset.LAB.parameters().with("n=128,rounds=33,content-late=4,late=1,tau=200"), 1)
                .against(now -> {
                    SHOWN.add(now);
                    return now.round() == 24 ? now.plan().joinAnywhere(2).moves() : List.of();
                });
    }

    private static Field json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    private JsonNode ask(String fields) {
        return Json.parse(questions.answer(json("{" + fields + "}")).toString())
                .node()
                .get("value");
    }

    private List<Integer> nodes(String fields) {
        return ask(fields).valueStream().map(JsonNode::asInt).toList();
    }

    @Test
    void aRoundIsAnnouncedWithWhatIsVisibleAndNothingMore() {
        assertThat(questions.announce(SHOWN.get(2)))
                .hasToString(
                        "{\"type\":\"round\",\"round\":2,\"topologyRound\":0,\"contentsRound\":null,\"budget\":0,\"room\":0}");
    }

    @Test
    void whatIsSeenIsWhatAJavaAdversarySees() {
        Observation now = SHOWN.get(32);
        Topology edges = now.topology().orElseThrow();
        Contents contents = now.contents().orElseThrow();
        int sponsor = contents.nodes().stream()
                .filter(node -> !contents.slotsOf(node).isEmpty())
                .findFirst()
                .orElseThrow();
        questions.announce(now);

        assertThat(nodes("'type':'roster.nodes'"))
                .isEqualTo(nodes("'type':'topology.nodes'"))
                .isEqualTo(nodes("'type':'contents.nodes'"))
                .hasSize(130);
        assertThat(nodes("'type':'roster.ages'")).endsWith(8, 8);
        assertThat(nodes("'type':'topology.recipientsOf','node':128")).isEqualTo(edges.recipientsOf(128));
        assertThat(nodes("'type':'topology.sendersOf','node':128"))
                .isEqualTo(edges.sendersOf(128))
                .isNotEqualTo(edges.recipientsOf(128));
        assertThat(nodes("'type':'topology.sharingSendersWith','node':5")).isEqualTo(edges.sharingSendersWith(5));
        assertThat(nodes("'type':'contents.slotsOf','node':" + sponsor)).isEqualTo(contents.slotsOf(sponsor));
        assertThat(ask("'type':'contents.positionOf','node':5").asDouble())
                .isEqualTo(contents.positionOf(5).orElseThrow().fraction());
        assertThat(ask("'type':'contents.positionOf','node':128").isNull()).isTrue();
        assertThat(ask("'type':'contents.announcements'"))
                .hasSize(130)
                .contains(ask("'type':'contents.announcementsBy','node':5").get(0));
        assertThat(ask("'type':'contents.tokensBy','node':5").at("/7/offset").asInt())
                .isEqualTo(contents.tokensBy(5).get(7).offset());
        assertThat(ask("'type':'coins.below','bound':1000000,'path':['x',2]").asInt())
                .isEqualTo(now.coins().named("x").at(2).below(1_000_000));
        assertThat(ask("'type':'coins.fraction'").asDouble())
                .isEqualTo(now.coins().fraction());
    }

    @Test
    void plansAreApartAndTheirMovesCanBeSentBack() {
        questions.announce(SHOWN.get(32));

        assertThat(List.of(
                        ask("'type':'plan.remove','node':7"),
                        ask("'type':'plan.remove','node':7"),
                        ask("'type':'plan.joinVia','host':7"),
                        ask("'type':'plan.joinVia','host':8")))
                .hasToString("[true, false, null, 130]");
        assertThat(nodes("'type':'plan.hosts'")).doesNotContain(7);
        ask("'type':'plan.joinAnywhere','count':3,'plan':1");
        String listed = ask("'type':'plan.moves'").toString();

        assertThat(questions.moves(json("{'type':'moves','keep':[32],'moves':" + listed + "}")))
                .containsExactly(new Move.Leave(7), new Move.Join(130, 8));
        assertThat(questions.moves(json("{'type':'moves','plan':1}"))).hasSize(3);
    }

    @Test
    void anEarlierRoundLastsForAsLongAsItIsKept() {
        questions.announce(SHOWN.get(24));
        questions.moves(json("{'type':'moves','keep':[24]}"));
        questions.announce(SHOWN.get(25));

        assertThat(nodes("'type':'roster.nodes','shownIn':24")).hasSize(128);
        questions.moves(json("{'type':'moves'}"));
        questions.announce(SHOWN.get(26));
        assertThatThrownBy(() -> ask("'type':'roster.nodes','shownIn':24"))
                .hasMessageContaining("not listed in 'keep'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        1  | 'type':'topology.nodes'              | no edges show before round 2
        3  | 'type':'contents.nodes'              | no contents show before round 4
        30 | 'type':'topology.nodes','shownIn':31 | breaks the rule lateness
        30 | 'type':'topology.nodes','round':29   | no message has a field 'round'
        30 | 'type':'topology.recipientsOf'       | 'node' is missing
        30 | 'type':'coins.below','bound':0       | at least 1
        30 | 'type':'coins.bits'                  | there is no question
        30 | 'type':'contents.seed'               | there is no question
        30 | 'type':'seed'                        | there is no question
        """)
    void whatIsHiddenOrUnknownIsRefused(int round, String question, String message) {
        questions.announce(SHOWN.get(round));

        assertThatThrownBy(() -> ask(question))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
