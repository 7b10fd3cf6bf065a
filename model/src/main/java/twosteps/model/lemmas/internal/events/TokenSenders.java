package twosteps.model.lemmas.internal.events;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Listing;
import twosteps.model.internal.Ids;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Bit;

/** The members of the rounds whose tokens are in use, and the averages that say whether all of them are treated alike. */
public record TokenSenders(List<Start> newestFirst) {
    static final TokenSenders NONE = new TokenSenders(List.of());

    /** Measures the share of the senders whose tokens a fresh node holds. */
    public static final Event<?> SHARE_HELD = average((start, senders) ->
            (trial, round, node) -> trial.adding(round.tokensOf(node).size(), senders.size()));

    /** Measures the tokens from the left half of the ring, against its share of the senders. */
    public static final Event<?> TOKENS_FROM_THE_LEFT = average((start, senders) -> {
        double share = (double) start.countLeft(senders) / senders.size();
        return (trial, round, node) -> trial.adding(
                (double) start.countLeft(round.tokensOf(node)),
                share * round.tokensOf(node).size());
    });

    /** Measures the CONNECTs to the older half of the senders, against its share. */
    public static final Event<?> CONNECTS_TO_THE_OLDER_HALF = average((start, senders) -> (trial, round, node) -> {
        int older = senders.size() / 2;
        int firstYounger = senders.get(older);
        List<Integer> asked = round.askedFor(node);
        return trial.adding(
                Ids.count(asked, member -> member < firstYounger), (double) asked.size() * older / senders.size());
    });

    /** No more of a round than its senders, since many rounds are kept. */
    record Start(Listing overlay, Roster roster) {
        List<Integer> senders() {
            return roster.nodes().stream()
                    .filter(node -> overlay.entryOf(node) >= 0)
                    .toList();
        }

        long countLeft(List<Integer> nodes) {
            return nodes.stream()
                    .flatMap(node -> overlay.positionOf(node).stream())
                    .filter(at -> at.bit(1) == Bit.ZERO)
                    .count();
        }
    }

    private interface Measurement {
        Trial add(Trial soFar, Round round, int node);
    }

    TokenSenders then(Round round) {
        Start start = new Start(round.world().overlays().current(), round.roster());
        return new TokenSenders(Stream.concat(Stream.of(start), newestFirst.stream())
                .limit(dilation(round) + 4L)
                .toList());
    }

    /** The round in which the tokens started that arrived so many rounds ago. */
    Optional<Start> ofTokensThatArrived(int roundsAgo, Round now) {
        return newestFirst.stream().skip((long) dilation(now) + roundsAgo).findFirst();
    }

    private static int dilation(Round round) {
        return Timetable.of(round.parameters()).dilation();
    }

    /** Over the fresh nodes of age 2 or more, which hold what their sponsors passed on a round ago. */
    private static Event<?> average(BiFunction<Start, List<Integer>, Measurement> measure) {
        return Event.following(
                NONE,
                TokenSenders::then,
                (soFar, history, round) -> history.ofTokensThatArrived(1, round)
                        .map(start -> measure.apply(start, start.senders()))
                        .map(measurement -> Trial.fold(
                                soFar,
                                Sponsorships.aged(2, Integer.MAX_VALUE, round),
                                (trial, node) -> measurement.add(trial, round, node)))
                        .orElse(soFar));
    }
}
