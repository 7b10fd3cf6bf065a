package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;
import twosteps.suite.attacks.Attack;
import twosteps.suite.attacks.Target;

class MyProtocolTest {
    record Node(int id, List<Integer> contacts) {}

    /** A node greets its contacts with its id, and keeps the four that it heard of last. */
    static final class Greetings implements Protocol<Node, Integer> {
        @Override
        public Node newcomer(int id) {
            return new Node(id, List.of());
        }

        @Override
        public Step<Node, Integer> step(Node node, Inbox<Integer> inbox, Coins coins) {
            List<Integer> contacts = Stream.of(inbox.joiners(), inbox.messages(), node.contacts())
                    .flatMap(List::stream)
                    .distinct()
                    .limit(4)
                    .toList();
            Outbox.Builder<Integer> out = Outbox.builder();
            contacts.forEach(contact -> out.send(node.id(), contact));
            return new Step<>(new Node(node.id(), contacts), out.build());
        }
    }

    @Test
    void anAdversaryThatIsNotLateIsolatesANewcomer() {
        Parameters parameters = Preset.TINY.parameters().with("alpha=1/4,bootstrap=2");
        Target<Node, Integer> ring = new Target<>(
                "greetings", parameters, new Greetings(), id -> new Node(id, List.of((id + 1) % parameters.nodes())));

        assertThat(Attack.NO_ZERO_LATE.against(ring, 2019).succeeded()).isTrue();
    }
}
