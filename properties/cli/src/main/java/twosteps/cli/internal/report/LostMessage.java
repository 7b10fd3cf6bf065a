package twosteps.cli.internal.report;

import java.util.Optional;
import java.util.Set;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.events.Flight;
import twosteps.model.protocol.internal.Routed;

/** Routes the message of {@code routing-delivery} again, to learn in which round it was lost. */
final class LostMessage {
    private final Setup setup;
    private final int senders;
    private Flight flight = Flight.NONE;
    private Optional<Routed> lost = Optional.empty();

    LostMessage(Setup setup, int senders) {
        this.setup = setup;
        this.senders = senders;
    }

    void see(World world) {
        flight = flight.thenOneEachOf(senders, new Round(setup, world));
        Set<Routed> held = flight.nodesBy(RoutingAlone.Relay::held).keySet();
        lost = flight.messages().stream()
                .filter(message -> message.startRound() < world.round() && !held.contains(message))
                .findFirst();
    }

    Optional<Routed> ifLost() {
        return lost;
    }
}
