package twosteps.suite.traces;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;
import twosteps.suite.internal.reading.Limits;
import twosteps.suite.internal.reading.traces.Census;
import twosteps.suite.internal.reading.traces.Durations;
import twosteps.suite.internal.reading.traces.Sessions;

/** A part of a trace, to be cut into rounds. */
public final class Stretch {
    /** The round lengths that {@link #longestLegalRound} tries, longest first. */
    private static final List<Duration> LADDER = Stream.of(
                    "1d 12h 6h 3h 2h 1h 30m 15m 10m 5m 2m 1m 30s 15s 10s 5s 2s 1s 500ms 200ms 100ms".split(" "))
            .map(Durations::parse)
            .toList();

    private final Sessions sessions;
    private final long from;
    private final long to;

    Stretch(Sessions sessions, long from, long to) {
        this.sessions = sessions;
        this.from = from;
        this.to = to;
    }

    public Duration from() {
        return Durations.ofMicros(from);
    }

    public Duration to() {
        return Durations.ofMicros(to);
    }

    /**
     * The stretch in rounds of this length.
     *
     * @throws BadInputException if there are too many rounds, or nobody is online in one
     */
    public Rounds inRounds(Duration round) {
        if (Durations.micros(round) == 0) {
            throw new BadInputException("a round must be longer than 0, as in --round 60s");
        }
        if (roundCount(round) > Limits.MOST_ROUNDS) {
            throw new BadInputException("--round " + Durations.format(round) + " gives "
                    + Words.count(roundCount(round), "round") + ", more than the limit of "
                    + Words.count(Limits.MOST_ROUNDS, "round")
                    + "; lengthen it, or cut the trace with --from and --to");
        }
        Census census = census(round);
        int[] sizes = census.aged(0);
        for (int t = 0; t < sizes.length; t++) {
            if (sizes[t] == 0) {
                throw new BadInputException("no node is online in round " + t + ", at "
                        + Durations.format(from().plus(round.multipliedBy(t)))
                        + " into the trace; choose a part without a gap with --from and --to");
            }
        }
        return new Rounds(census, sizes);
    }

    /**
     * The longest round, of those tried from a day down to 100 ms, with which the paper's rules hold. Rounds so long that
     * no whole window fits into the stretch show nothing and are passed over, as are those that are too many.
     */
    public Optional<Duration> longestLegalRound() {
        return LADDER.stream()
                .filter(round -> roundCount(round) <= Limits.MOST_ROUNDS && isLegal(census(round)))
                .findFirst();
    }

    private static boolean isLegal(Census census) {
        int[] sizes = census.aged(0);
        if (IntStream.of(sizes).anyMatch(size -> size == 0)) {
            return false;
        }
        Rounds rounds = new Rounds(census, sizes);
        return rounds.count() > rounds.window() && rounds.isLegal();
    }

    private long roundCount(Duration round) {
        return (to - from - 1) / Durations.micros(round) + 1;
    }

    private Census census(Duration round) {
        return new Census(sessions, from, Durations.micros(round), (int) roundCount(round));
    }
}
