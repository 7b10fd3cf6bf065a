package twosteps.model.protocol.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import twosteps.model.chance.Coins;
import twosteps.model.overlay.Placement;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;
import twosteps.model.protocol.Variant;

/** A whole protocol: routing, sampling, maintenance and the care of fresh nodes, together. */
public final class FullProtocol implements Protocol<Node, Message> {
    private final Routing routing;
    private final Sampling sampling;
    private final Maintenance maintenance;
    private final FreshNodes freshNodes;
    private final int tokensPerRound;

    public FullProtocol(Parameters parameters, Variant variant, PositionHash hash) {
        routing = new Routing(parameters, variant);
        sampling = new Sampling(parameters, variant);
        maintenance = Maintenance.of(parameters, variant, hash);
        freshNodes = new FreshNodes(parameters, variant);
        tokensPerRound = parameters.tokensPerRound();
    }

    @Override
    public Node newcomer(int id) {
        return Node.of(id, Optional.empty());
    }

    @Override
    public Step<Node, Message> step(Node node, Inbox<Message> inbox, Coins coins) {
        Mail mail = Mail.sort(inbox.messages());
        List<Routed> delivered = routing.delivered(mail.held(), inbox.round());
        return maintenance
                .seat(node.id(), node.seat(), mail, delivered, inbox.round())
                .map(seat -> asMember(seat, mail, delivered, inbox, coins))
                .orElseGet(() -> asFresh(node.id(), mail, inbox, coins));
    }

    private Step<Node, Message> asFresh(int id, Mail mail, Inbox<Message> inbox, Coins coins) {
        Outbox.Builder<Message> out = Outbox.builder();
        FreshNodes.Care care = freshNodes.asFresh(id, mail, inbox.joiners(), coins, out);
        return new Step<>(new Node(id, Optional.empty(), care.slots(), care.tokens(), List.of(), 0), out.build());
    }

    private Step<Node, Message> asMember(
            Seat seat, Mail mail, List<Routed> delivered, Inbox<Message> inbox, Coins coins) {
        int round = inbox.round();
        Outbox.Builder<Message> out = Outbox.builder();

        List<FreshNodes.Sampled> sampled = sampling.accepted(seat, delivered).stream()
                .map(token -> new FreshNodes.Sampled(token.sender(), token.tag()))
                .toList();
        FreshNodes.Care care = freshNodes.asMember(mail, sampled, inbox.joiners(), coins, out);

        maintenance.spread(seat, mail, delivered, round, out);

        List<Routed> started =
                new ArrayList<>(maintenance.announcing().announce(seat.node(), seat.position(), care.slots(), round));
        started.addAll(sampling.start(seat, tokensPerRound, round, coins));
        Placement ahead = maintenance.ahead(seat, mail, round);
        routing.forward(started, seat.position(), ahead, round, coins, out);
        routing.forward(mail.held(), seat.position(), ahead, round, coins, out);
        return new Step<>(
                new Node(
                        seat.node(),
                        Optional.of(seat),
                        care.slots(),
                        care.tokens(),
                        List.copyOf(started),
                        mail.heard().size()),
                out.build());
    }
}
