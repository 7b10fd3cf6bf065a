package twosteps.model.lemmas.internal.events;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import twosteps.model.design.Scheme;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.protocol.internal.LastSend;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * Lemma 12: follows messages that start in an even and in an odd round.
 *
 * @param starts where each message started
 * @param heldAtTarget those that had a holder a round ago that knew all of their target's swarm
 */
public record Dilation(Flight flight, Map<Routed, Point> starts, Set<Routed> heldAtTarget, Trial trial) {
    public static final Event<?> COPY_STRAYS = new Event.Fold<>(
                    new Dilation(Flight.NONE, Map.of(), Set.of(), Trial.PASSED), Dilation::then)
            .judged(Dilation::trial, "even start", "odd start", "wrap");

    private Dilation then(Round round) {
        int early = Flight.untilLastStart(round);
        List<Routed> started = early == 0 || early == 1 ? start(round) : List.of();
        Flight now = flight.then(round, started);
        Map<Routed, List<Integer>> held = now.nodesBy(RoutingAlone.Relay::held);
        Set<Routed> delivered = now.nodesBy(RoutingAlone.Relay::delivered).keySet();
        Map<Routed, Point> origins = new HashMap<>(starts);
        started.forEach(message -> origins.put(message, Flight.positionOf(round, message.sender())));
        Set<Routed> atTarget = held.keySet().stream()
                .filter(message -> held.getOrDefault(message, List.of()).stream()
                        .anyMatch(holder -> LastSend.covers(
                                round.parameters().scheme(),
                                round.overlay().geometry(),
                                Flight.positionOf(round, holder),
                                message.target())))
                .collect(Collectors.toSet());
        return new Dilation(
                now,
                origins,
                atTarget,
                Trial.fold(
                        trial,
                        flight.messages(),
                        (soFar, message) -> arrival(
                                onTrajectory(soFar, message, held.getOrDefault(message, List.of()), round),
                                message,
                                delivered.contains(message),
                                now,
                                round)));
    }

    /** The members nearest to 0/1 and one more send to both ends of the ring and to a random point. */
    private static List<Routed> start(Round round) {
        List<Integer> byPosition = round.members().stream()
                .sorted(Comparator.comparing(node -> Flight.positionOf(round, node)))
                .toList();
        return List.of(
                Flight.message(round, byPosition.get(0), 0, Point.ZERO.plus(-1)),
                Flight.message(round, byPosition.get(byPosition.size() - 1), 1, Point.ZERO),
                Flight.message(round, byPosition.get(byPosition.size() / 3), 2));
    }

    /** The point is worked out link by link, and not as routing does it. */
    private Trial onTrajectory(Trial soFar, Routed message, List<Integer> holders, Round round) {
        int lambda = round.parameters().lambda();
        int hops = round.parameters().scheme() == Scheme.ONE_STEP
                ? round.number() - message.startRound()
                : (round.number() - 1) / 2 - message.startRound() / 2;
        Point point = round.parameters()
                .overlay()
                .after(Objects.requireNonNull(starts.get(message)), message.target(), Math.min(lambda, hops), lambda);
        Arc swarm = round.overlay().geometry().swarm(isDue(message, round) ? message.target() : point);
        return soFar.noting("wrap", !holders.isEmpty() && swarm.wraps())
                .failing(holders.stream()
                        .map(holder -> Flight.positionOf(round, holder))
                        .filter(at -> !swarm.contains(at))
                        .findFirst()
                        .map(at -> round.violation(
                                "off-trajectory",
                                "a copy for " + message.target() + " is at " + at + ", outside " + swarm)));
    }

    private Trial arrival(Trial soFar, Routed message, boolean isDelivered, Flight now, Round round) {
        if (!isDue(message, round)) {
            return soFar.failingIf(
                    isDelivered,
                    () -> round.violation(
                            "wrong-time",
                            "a message is delivered after " + (round.number() - message.startRound()) + " rounds"));
        }
        boolean mustArrive = heldAtTarget.contains(message)
                && round.overlay().swarm(message.target()).nodes().stream().anyMatch(round::isMember);
        return mustArrive
                ? now.requireArrival(
                        soFar.noting(message.startRound() % 2 == 0 ? "even start" : "odd start", true), message, round)
                : soFar;
    }

    private static boolean isDue(Routed message, Round round) {
        return round.number() - message.startRound()
                == round.parameters().scheme().dilation(round.parameters().lambda());
    }
}
