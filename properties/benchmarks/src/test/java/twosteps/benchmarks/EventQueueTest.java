package twosteps.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Step;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.FullProtocol;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Node;

class EventQueueTest {
    @Test
    void theBaselineDoesTheSameWorkAsTheEngine() {
        Setup setup = new Setup(Preset.TINY.parameters().with("n=24,tau=4"), 1);
        FullProtocol protocol = new FullProtocol(setup.parameters(), Variant.NONE, setup.hash());
        Network<Node, Message> before = Delivery.worldBefore(18, setup).network();

        Network<Node, Message> after =
                before.next(protocol, new Churn(18, before.roster(), List.of()), setup.nodeCoins(18));

        assertThat(after.copies()).isPositive();
        assertThat(EventQueue.next(before, protocol, 18, setup.nodeCoins(18)).stream()
                        .map(Step::outbox)
                        .toList())
                .isEqualTo(after.sent());
    }
}
