package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.parameters.Preset;

class MyExecutionTest {
    private static final Schedule SWAP = Schedule.of(Map.of(40, List.of(new Move.Leave(7), new Move.Join(1024, 0))));

    @Test
    void aRunCanBeSteppedAndForked() {
        Execution run = Execution.start(Engine.SWARM, Preset.LAB.parameters(), 2019);
        while (run.round() < 39) {
            run = run.step(SWAP);
        }

        Execution swapped = run.step(SWAP);
        Execution quiet = run.step(Schedule.EMPTY);

        assertThat(swapped.round()).isEqualTo(40);
        assertThat(swapped.roster().contains(7)).isFalse();
        assertThat(quiet.roster().contains(7)).isTrue();
        assertThat(swapped.against(SWAP).isMember(1024)).isTrue();
    }
}
