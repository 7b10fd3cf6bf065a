package twosteps.model.lemmas.internal.events;

import java.util.List;
import java.util.function.BiPredicate;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Bit;

/** What becomes of messages that start as late as they can still arrive. */
public final class RoutingEvents {
    /** Measures the copies that a node gets in each send to r nodes, when every member starts one message. */
    public static final Event<?> FORWARDED = copiesPerNode((age, dilation) -> age > 0 && age < dilation - 1);

    /** The same for the last send. */
    public static final Event<?> DELIVERED = copiesPerNode((age, dilation) -> age == dilation - 1);

    /** Two tokens of node 0 both end in the left half of the ring. */
    public static final Event<?> BOTH_TOKENS_END_LEFT = Event.of((trial, round) -> trial.failingIf(
            round.number() == 0
                    && round.world().contents().tokensBy(0).stream()
                            .limit(2)
                            .allMatch(token -> token.target().bit(1) == Bit.ZERO),
            () -> round.violation("both-left", "two tokens of node 0 end in the left half")));

    private RoutingEvents() {}

    /** So many members start a message each. */
    public static Event<?> someMessageIsLost(long senders) {
        return Event.following(
                        Flight.NONE,
                        (flight, round) -> flight.thenOneEachOf(senders, round),
                        (soFar, flight, round) -> Trial.fold(
                                soFar,
                                round.isLast() ? flight.messages() : List.of(),
                                (trial, message) ->
                                        flight.requireArrival(trial.noting("message", true), message, round)),
                        "message")
                .gauged(OverlayEvents::thinnestSwarm);
    }

    private static Event<?> copiesPerNode(BiPredicate<Integer, Integer> inSendOfAge) {
        return Event.following(
                Flight.NONE,
                (flight, round) -> flight.thenOneEachOf(Long.MAX_VALUE, round),
                (trial, flight, round) -> flight.relays()
                        .filter(relays -> inSendOfAge.test(
                                -Flight.untilLastStart(round),
                                Timetable.of(round.parameters()).dilation()))
                        .map(relays -> trial.adding(
                                (double) relays.network().copies()
                                        / round.world()
                                                .overlays()
                                                .ahead()
                                                .placement()
                                                .size(),
                                1))
                        .orElse(trial));
    }
}
