package twosteps.model.lemmas.internal.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Point;

/** Some messages, routed copy by copy on the overlays of a run. */
public record Flight(Optional<RoutingAlone> relays, List<Routed> messages) {
    public static final Flight NONE = new Flight(Optional.empty(), List.of());

    /** The rounds that are left until a message must start to arrive within the run. */
    public static int untilLastStart(Round round) {
        return round.parameters().rounds()
                - 1
                - Timetable.of(round.parameters()).dilation()
                - round.number();
    }

    /** A message from a member to a uniform target. */
    public static Routed message(Round round, int sender, int number) {
        return message(
                round,
                sender,
                number,
                Point.wrapping(round.setup()
                        .coins("targets")
                        .at(round.number())
                        .at(sender)
                        .at(number)
                        .bits()));
    }

    static Routed message(Round round, int sender, int number, Point target) {
        return new Routing(round.parameters(), round.setup().variant())
                .message(sender, positionOf(round, sender), round.number(), new Cargo.Payload(number), target);
    }

    static Point positionOf(Round round, int member) {
        return round.world().overlays().current().positionOf(member).orElseThrow();
    }

    /** Plays a round, in which some messages may start. */
    Flight then(Round round, List<Routed> started) {
        if (messages.isEmpty() && started.isEmpty()) {
            return this;
        }
        List<Routed> all = Stream.concat(messages.stream(), started.stream()).toList();
        if (round.world().delivery().isPresent()) {
            return new Flight(relays, all);
        }
        RoutingAlone before = relays.orElseGet(() -> RoutingAlone.start(round.setup()));
        return new Flight(Optional.of(before.next(round.world(), started)), all);
    }

    /** Plays a round, and starts the messages of so many members if it is the last in which they can. */
    public Flight thenOneEachOf(long members, Round round) {
        return then(
                round,
                untilLastStart(round) != 0
                        ? List.of()
                        : round.members().stream()
                                .limit(members)
                                .map(node -> message(round, node, 0))
                                .toList());
    }

    /** The nodes that have a message in one of their lists, for every message that some node has. */
    public Map<Routed, List<Integer>> nodesBy(Function<RoutingAlone.Relay, List<Routed>> list) {
        Map<Routed, List<Integer>> nodes = new HashMap<>();
        relays.stream()
                .flatMap(alone -> alone.network().states().stream())
                .forEach(relay -> list.apply(relay)
                        .forEach(message -> nodes.computeIfAbsent(message, key -> new ArrayList<>())
                                .add(relay.id())));
        return nodes;
    }

    /** Whether the target's swarm has a live node, and all its live nodes have had the message delivered in this round. */
    boolean hasArrived(Routed message, Round round) {
        List<Integer> live = round.overlay().swarm(message.target()).nodes().stream()
                .filter(round::isMember)
                .toList();
        return !live.isEmpty()
                && live.stream()
                        .allMatch(node -> relays.orElseThrow()
                                .network()
                                .state(node)
                                .delivered()
                                .contains(message));
    }

    Trial requireArrival(Trial soFar, Routed message, Round round) {
        return soFar.failingIf(
                !round.world().delivery().orElse(due -> hasArrived(due, round)).test(message),
                () -> round.violation(
                        "undelivered",
                        "the message of round " + message.startRound() + " has not reached all of S(" + message.target()
                                + ")"));
    }
}
