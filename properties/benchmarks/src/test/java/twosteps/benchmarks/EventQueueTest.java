package twosteps.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Outbox;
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
                        .map(step -> copies(step.outbox()))
                        .toList())
                .isEqualTo(after.sent().stream().map(EventQueueTest::copies).toList());
    }

    /** A node may send its messages in any order. */
    private static Map<List<Object>, Integer> copies(Outbox<Message> outbox) {
        Map<List<Object>, Integer> copies = new HashMap<>();
        for (int run = 0; run < outbox.messages().size(); run++) {
            for (int copy = outbox.firstCopy(run); copy < outbox.firstCopy(run + 1); copy++) {
                copies.merge(List.of(outbox.messages().get(run), outbox.recipient(copy)), 1, Integer::sum);
            }
        }
        return copies;
    }
}
