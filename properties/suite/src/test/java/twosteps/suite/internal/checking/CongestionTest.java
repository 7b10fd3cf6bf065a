package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import twosteps.model.engine.Engine;
import twosteps.model.lemmas.Limit;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.lemmas.internal.events.Traffic;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.internal.running.Run;
import twosteps.suite.internal.running.Scenario;

class CongestionTest {
    @Test
    void aProtocolThatFloodsExceedsTheLimit() {
        Parameters modest = Preset.TINY.parameters().with("n=16,c=0.5,r=1,delta=1,tau=1,rounds=8");
        Event<?> traffic = Traffic.ofTheBusiestNode(Limit.atMost("copies", flooding -> CongestionBounds.limit(modest)));

        Run run = Run.of(
                new Scenario(Engine.SWARM, Variant.NONE, modest.with("r=2000"), Adversaries.NONE, true),
                1,
                List.of(traffic),
                world -> {});

        assertThat(run.trials().get(0).failure().map(Violation::kind)).contains("too-many");
    }
}
