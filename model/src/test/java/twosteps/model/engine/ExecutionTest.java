package twosteps.model.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Contents;
import twosteps.model.churn.IllegalMoveException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Schedule;
import twosteps.model.churn.Topology;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Step;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.FullProtocol;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Node;

class ExecutionTest {
    private static final Parameters BRIEF =
            Preset.TINY.parameters().with("n=32,tau=2,rounds=12,bootstrap=0,content-late=5");

    @ParameterizedTest
    @CsvSource({"SWARM, 0", "SWARM, 2", "REFERENCE, 1", "REFERENCE, 2", "SWARM, 11"})
    void nothingReachesTheAdversaryARoundEarlyOrLate(Engine engine, int late) {
        List<Observation> seen = new ArrayList<>();
        Execution.start(engine, BRIEF.with(Parameter.LATE, late), 1).against(now -> {
            seen.add(now);
            return List.of();
        });

        assertThat(seen).hasSize(12).allSatisfy(now -> {
            assertThat(now.topology().map(Topology::round))
                    .isEqualTo(Optional.of(now.round() - late - 1).filter(round -> round >= 0));
            assertThat(now.contents().map(Contents::round))
                    .isEqualTo(Optional.of(now.round() - 5).filter(round -> round >= 0));
        });
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void anOldStateStaysValidSoARunCanBeForked(Engine engine) {
        Execution trunk = Execution.start(engine, BRIEF, 1).next(List.of()).next(List.of());
        Execution first = trunk.against(Schedule.EMPTY);
        Execution hostile = trunk.next(List.of(new Move.Join(32, 0))).against(Schedule.EMPTY);
        Execution again = trunk.against(Schedule.EMPTY);

        assertThat(hostile.broken())
                .as("no tokens have arrived yet")
                .contains(new Break(Break.Kind.FORGOTTEN_NODE, 3, 32, 32));
        assertThat(List.of(first, again)).allSatisfy(run -> {
            assertThat(run.broken()).isEmpty();
            assertThat(run.round()).isEqualTo(11);
        });
        assertThatThrownBy(() -> hostile.next(List.of())).hasMessage("the run ended in round 3");
    }

    @Test
    void aNodesStepIsAFunctionOfItsArguments() {
        Setup setup = new Setup(BRIEF, 1);
        FullProtocol protocol = new FullProtocol(BRIEF, Variant.NONE, setup.hash());
        Node node = ReferenceWorld.start(setup).network().state(0);
        LongFunction<Step<Node, Message>> step =
                seed -> protocol.step(node, new Inbox<>(0, List.of(), List.of()), Coins.seeded(seed));

        assertThat(step.apply(1)).isEqualTo(step.apply(1));
    }

    @Test
    void changingOneMoveLeavesEveryOtherPositionAsItWas() {
        Execution start = Execution.start(Engine.SWARM, Preset.LAB.parameters(), 1);
        Execution one = start.against(Schedule.of(Map.of(40, List.of(new Move.Join(5000, 1)))));
        Execution two = start.against(Schedule.of(Map.of(40, List.of(new Move.Join(2000, 0), new Move.Join(5000, 1)))));

        assertThat(one.isMember(5000)).isTrue();
        assertThat(two.overlay().placement().toMap())
                .hasSize(1026)
                .containsAllEntriesOf(one.overlay().placement().toMap());
    }

    @Test
    void anIllegalMoveIsRefused() {
        assertThatThrownBy(() -> Execution.start(Engine.SWARM, BRIEF, 1).next(List.of(new Move.Leave(0))))
                .isInstanceOf(IllegalMoveException.class);
    }

    @Test
    void theSwarmEngineRefusesAVariantThatItCannotCompute() {
        assertThatThrownBy(() -> Execution.start(Engine.SWARM, BRIEF, Variant.PRINTED_CREATE, 1))
                .hasMessageContaining("reference engine only");
    }
}
