package twosteps.suite.film.internal;

import java.util.List;
import java.util.Optional;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.protocol.internal.Routed;
import twosteps.suite.claims.internal.routing.Courier;

/** Routes the one message of {@code routing-delivery} again, to learn in which round it was lost. */
final class Parcel {
    private final Courier courier;
    private final int start;
    private Optional<Routed> message = Optional.empty();
    private boolean lost;

    Parcel(Setup setup) {
        courier = new Courier(setup);
        start = Courier.lastStart(setup.parameters());
    }

    void see(World world) {
        if (world.round() == start) {
            message = Optional.of(courier.message(world, Courier.members(world).get(0), 0));
            courier.play(world, message.stream().toList());
        } else if (message.isPresent() && !lost) {
            courier.play(world, List.of());
            lost = !courier.isHeld(message.orElseThrow());
        }
    }

    Optional<Routed> ifLost() {
        return message.filter(sent -> lost);
    }
}
