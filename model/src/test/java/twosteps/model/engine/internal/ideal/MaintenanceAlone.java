package twosteps.model.engine.internal.ideal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Contents;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Breaks;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.engine.internal.reference.Referee;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.overlay.Geometry;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;
import twosteps.model.protocol.internal.Mail;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Node;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.protocol.internal.TwoStepMaintenance;

/** Maintenance and the routing of its JOINs, copy by copy, with the sponsors that some world provides and no tokens. */
public record MaintenanceAlone(Setup setup, Network<Node, Message> network, Optional<Break> broken) {
    public static MaintenanceAlone start(Setup setup) {
        return new MaintenanceAlone(setup, ReferenceWorld.start(setup).network(), Optional.empty());
    }

    /** Plays the round that the world has just played. */
    public MaintenanceAlone next(World world) {
        Maintaining protocol = new Maintaining(
                new TwoStepMaintenance(
                        setup.announcing(), Geometry.of(setup.parameters()), setup.hash(), setup.variant()),
                new Routing(setup.parameters(), setup.variant()),
                world.contents());
        Network<Node, Message> now = network.next(protocol, world.churn(), setup.nodeCoins(world.round()));
        Referee referee = new Referee(network, now, world.round());
        Stream<Break> breaks = Stream.concat(referee.lostJoins(), referee.missingEdges(world.overlay()));
        return new MaintenanceAlone(setup, now, broken.or(() -> breaks.min(Breaks.ORDER)));
    }

    private record Maintaining(TwoStepMaintenance maintenance, Routing routing, Contents given)
            implements Protocol<Node, Message> {
        @Override
        public Node newcomer(int id) {
            return Node.of(id, Optional.empty());
        }

        @Override
        public Step<Node, Message> step(Node node, Inbox<Message> inbox, Coins coins) {
            int round = inbox.round();
            Mail mail = Mail.sort(inbox.messages());
            Optional<Seat> seated = maintenance.seat(node.id(), node.seat(), mail, List.of(), round);
            Outbox.Builder<Message> out = Outbox.builder();
            seated.ifPresent(seat -> {
                maintenance.passOn(seat, routing.delivered(mail.held(), round), round, out);
                maintenance.introduce(mail.heard(), out);
                IntList sponsored = new IntArrayList(given.slotsOf(node.id()));
                List<Routed> messages = new ArrayList<>(mail.held());
                messages.addAll(maintenance.announcing().announce(node.id(), seat.position(), sponsored, round));
                routing.forward(messages, seat.position(), maintenance.ahead(seat, mail, round), round, coins, out);
            });
            return new Step<>(Node.of(node.id(), seated), out.build());
        }
    }
}
