package twosteps.suite.claims.internal.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Point;

/** Routes messages of a watch's choosing, copy by copy, on the overlays of the run that it watches. */
public final class Courier {
    private final Setup setup;
    private final Routing routing;
    private RoutingAlone relays;

    public Courier(Setup setup) {
        this.setup = setup;
        routing = new Routing(setup.parameters(), setup.variant());
        relays = RoutingAlone.start(setup);
    }

    /** The latest round in which a message can start and still arrive within the run. */
    public static int lastStart(Parameters parameters) {
        return parameters.rounds() - 1 - new Timetable(parameters.lambda()).dilation();
    }

    public static List<Integer> members(World world) {
        return world.roster().nodes().stream().filter(world::isMember).toList();
    }

    /** A message from a member to a uniform target. */
    public Routed message(World world, int sender, int number) {
        Point target = Point.wrapping(
                setup.coins("targets").at(world.round()).at(sender).at(number).bits());
        return message(world, sender, number, target);
    }

    public Routed message(World world, int sender, int number, Point target) {
        return routing.message(sender, positionOf(world, sender), world.round(), new Cargo.Sample(number, 0), target);
    }

    static Point positionOf(World world, int member) {
        return world.overlays().current().positionOf(member).orElseThrow();
    }

    /** Plays the round that the world has just played. Rounds with nothing in flight may be left out. */
    public void play(World world, List<Routed> started) {
        relays = relays.next(world, started);
    }

    /** The nodes that have a message in one of their lists, for every message that some node has. */
    Map<Routed, List<Integer>> nodesBy(Function<RoutingAlone.Relay, List<Routed>> list) {
        Map<Routed, List<Integer>> nodes = new HashMap<>();
        for (RoutingAlone.Relay relay : relays.network().states()) {
            list.apply(relay)
                    .forEach(message -> nodes.computeIfAbsent(message, key -> new ArrayList<>())
                            .add(relay.id()));
        }
        return nodes;
    }

    /** Whether the target's swarm has a live node, and all its live nodes have had the message delivered in this round. */
    public boolean hasArrived(Routed message, World world) {
        List<Integer> live = world.overlay().swarm(message.target()).nodes().stream()
                .filter(world::isMember)
                .toList();
        return !live.isEmpty()
                && live.stream()
                        .allMatch(
                                node -> relays.network().state(node).delivered().contains(message));
    }

    public boolean isHeld(Routed message) {
        return nodesBy(RoutingAlone.Relay::held).containsKey(message);
    }

    long copiesSent() {
        return relays.network().copies();
    }
}
