package twosteps.model.engine.internal.ideal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Overlays;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.overlay.HandoverGraph;
import twosteps.model.overlay.Placement;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;
import twosteps.model.protocol.internal.Mail;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.protocol.internal.Seat;

/** Routing and sampling, copy by copy, on a series of overlays that some world provides. */
public record RoutingAlone(Setup setup, Network<RoutingAlone.Relay, Message> network) {
    /**
     * A node at the end of a round.
     *
     * @param held the messages that it received
     * @param delivered those of them that have reached their target's swarm
     * @param accepted those of these that it takes to be samples of itself
     */
    public record Relay(int id, List<Routed> held, List<Routed> delivered, List<Routed> accepted) {
        static Relay idle(int id) {
            return new Relay(id, List.of(), List.of(), List.of());
        }
    }

    public static RoutingAlone start(Setup setup) {
        return new RoutingAlone(
                setup, Network.of(Roster.initial(setup.parameters().initialNodes()), Relay::idle));
    }

    /** Plays the round that the world has just played. The new messages must come from its members. */
    public RoutingAlone next(World world, List<Routed> started) {
        Relaying protocol = new Relaying(
                new Routing(setup.parameters(), setup.variant()),
                new Sampling(setup.parameters(), setup.variant()),
                world.overlays(),
                started.stream().collect(Collectors.groupingBy(Routed::sender)));
        return new RoutingAlone(setup, network.next(protocol, world.churn(), setup.nodeCoins(world.round())));
    }

    private record Relaying(Routing routing, Sampling sampling, Overlays given, Map<Integer, List<Routed>> started)
            implements Protocol<Relay, Message> {
        @Override
        public Relay newcomer(int id) {
            return Relay.idle(id);
        }

        @Override
        public Step<Relay, Message> step(Relay relay, Inbox<Message> inbox, Coins coins) {
            Outbox.Builder<Message> out = Outbox.builder();
            List<Routed> own = started.getOrDefault(relay.id(), List.of());
            if (inbox.messages().isEmpty() && own.isEmpty()) {
                return new Step<>(Relay.idle(relay.id()), out.build());
            }
            Seat seat = given.current().seatOf(relay.id()).orElseThrow();
            Placement ahead = given.isHandover()
                    ? new HandoverGraph(given.current().lds(), given.ahead().lds()).viewFrom(seat.position())
                    : given.isLastRound() ? given.ahead().lds().viewFrom(seat.position()) : seat.view();
            List<Routed> held = Mail.sort(inbox.messages()).held();
            routing.forward(held, seat.position(), ahead, inbox.round(), coins, out);
            routing.forward(own, seat.position(), ahead, inbox.round(), coins, out);
            List<Routed> delivered = routing.delivered(held, inbox.round());
            return new Step<>(new Relay(relay.id(), held, delivered, sampling.accepted(seat, delivered)), out.build());
        }
    }
}
