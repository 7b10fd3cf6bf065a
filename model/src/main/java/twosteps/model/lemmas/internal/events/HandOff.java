package twosteps.model.lemmas.internal.events;

import java.util.List;
import java.util.Optional;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Timetable;

/** A run's first fresh node of age 2 hands a message to the members that it asks, and one of them routes it. */
public record HandOff(Optional<List<Integer>> handedTo, Flight flight, Trial trial) {
    private static final String SENDER = "fresh sender";

    public static final Event<?> MESSAGE_IS_LOST = new Event.Fold<>(
                    new HandOff(Optional.empty(), Flight.NONE, Trial.PASSED), HandOff::then)
            .judged(HandOff::trial, SENDER)
            .gauged(OverlayEvents::thinnestSwarm);

    private HandOff then(Round round) {
        if (handedTo.isEmpty()) {
            return new HandOff(
                    Sponsorships.aged(2, Integer.MAX_VALUE, round).stream()
                            .findFirst()
                            .map(round::askedFor),
                    flight,
                    trial);
        }
        if (trial.situations().isEmpty()) {
            List<Routed> started = handedTo.orElseThrow().stream()
                    .filter(round::isMember)
                    .limit(1)
                    .map(member -> Flight.message(round, member, 0))
                    .toList();
            return new HandOff(
                    handedTo,
                    flight.then(round, started),
                    trial.noting(SENDER, true)
                            .failingIf(
                                    started.isEmpty(),
                                    () -> round.violation("no-sponsor", "no live member got a fresh node's message")));
        }
        Flight now = flight.then(round, List.of());
        return now.messages().stream()
                .filter(message -> round.number()
                        == message.startRound()
                                + Timetable.of(round.parameters()).dilation())
                .map(message -> new HandOff(handedTo, Flight.NONE, now.requireArrival(trial, message, round)))
                .findFirst()
                .orElse(new HandOff(handedTo, now, trial));
    }
}
