package twosteps.suite.claims.internal.maintenance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Setup;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.claims.internal.bounds.CongestionBounds;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Run;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;

class CongestionTest {
    @Test
    void aProtocolThatFloodsExceedsTheLimit() {
        Parameters modest = Preset.TINY.parameters().with("n=16,c=0.5,r=1,delta=1,tau=1,rounds=8");
        Event<Trial> flooding = Event.of(setup ->
                new Congestion(new Setup(modest.with("r=2000"), setup.seed()), CongestionBounds.limit(modest)));

        Run run = Run.of(
                new Scenario(Engine.SWARM, Variant.NONE, modest, Adversaries.NONE, true),
                1,
                List.of(flooding),
                world -> {});

        assertThat(run.trials().get(0).failure().map(Failure::kind)).contains("congested");
    }
}
