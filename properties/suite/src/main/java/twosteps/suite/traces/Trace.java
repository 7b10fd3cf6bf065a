package twosteps.suite.traces;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;
import twosteps.suite.internal.reading.Limits;
import twosteps.suite.internal.reading.TextFile;
import twosteps.suite.internal.reading.traces.Contents;
import twosteps.suite.internal.reading.traces.Durations;
import twosteps.suite.internal.reading.traces.Formats;
import twosteps.suite.internal.reading.traces.Sessions;

/**
 * When each node of a measured network was online. Sessions are numbered from 0 in the order of their starts, and time
 * counts from the first start.
 */
public final class Trace {
    private final Contents contents;
    private final Sessions sessions;
    private final List<String> fileNotes;
    private final List<String> assumptions;

    /** The ends and the lengths of the sessions that end, each ascending. */
    private final long[] ends;

    private final long[] lengths;
    private final int maxOnline;

    private Trace(Contents contents, TextFile file) {
        this.contents = contents;
        fileNotes = file.notes();
        assumptions = file.assumptions();
        sessions = contents.sessions();
        ends = sortedOverClosed(sessions::end);
        lengths = sortedOverClosed(session -> sessions.end(session) - sessions.start(session));
        int most = 0;
        int ended = 0;
        for (int session = 0; session < sessions.count(); session++) {
            while (ended < ends.length && ends[ended] <= sessions.start(session)) {
                ended++;
            }
            most = Math.max(most, session + 1 - ended);
        }
        maxOnline = most;
    }

    public static Trace read(Path file) {
        return read(file, TraceOptions.NONE);
    }

    /**
     * Reads a session table, an event log or crawl snapshots, as text or JSON, an availability trace or a file of the
     * Failure Trace Archive.
     *
     * @throws BadInputException if the file is none of them, is damaged, or could be read in two ways
     */
    public static Trace read(Path file, TraceOptions options) {
        return TextFile.read(file, Limits.TRACE, text -> new Trace(Formats.read(text, options.hints()), text));
    }

    /** The format that was recognised, in words. */
    public String format() {
        return contents.format();
    }

    /** How many nodes are ever online. */
    public int nodes() {
        return contents.nodes();
    }

    public int sessions() {
        return sessions.count();
    }

    /** How many sessions the trace never closes. */
    public int openSessions() {
        return sessions.count() - ends.length;
    }

    public int maxOnline() {
        return maxOnline;
    }

    /** How many of the file's sessions became part of another that they overlap. */
    int merged() {
        return contents.merged();
    }

    /** How many of the file's sessions had length zero. */
    int dropped() {
        return contents.dropped();
    }

    /** What was mended while reading, a line for each kind, for the user to see. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        note(notes, "merged ", merged(), "overlapping session", "");
        note(notes, "dropped ", dropped(), "session", " of length zero");
        notes.addAll(fileNotes);
        return List.copyOf(notes);
    }

    /** Which column was taken for what, and what was assumed where the file is silent, for the user to see. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** From the first start to the last start or end. */
    public Duration length() {
        long lastEnd = ends.length == 0 ? 0 : ends[ends.length - 1];
        return Durations.ofMicros(Math.max(lastEnd, sessions.start(sessions.count() - 1)));
    }

    /** The population at an instant. */
    public int online(Duration time) {
        long micros = Durations.micros(time);
        return countUpTo(micros, sessions.count(), sessions::start) - countUpTo(micros, ends.length, end -> ends[end]);
    }

    /** The least length that this share of the closed sessions does not exceed; empty if all are open. */
    public Optional<Duration> sessionLength(double quantile) {
        if (!(quantile >= 0 && quantile <= 1)) {
            throw new BadInputException("a quantile is from 0 to 1, not " + quantile);
        }
        int rank = Math.max(1, (int) Math.ceil(quantile * lengths.length));
        return lengths.length == 0 ? Optional.empty() : Optional.of(Durations.ofMicros(lengths[rank - 1]));
    }

    /** What the file calls the node of a session. */
    public String nodeName(int session) {
        return sessions.nodeName(session);
    }

    Duration start(int session) {
        return Durations.ofMicros(sessions.start(session));
    }

    /** Exclusive; empty for a session that is still open. */
    Optional<Duration> end(int session) {
        long end = sessions.end(session);
        return end == Sessions.OPEN ? Optional.empty() : Optional.of(Durations.ofMicros(end));
    }

    public Stretch whole() {
        return between(Duration.ZERO, length());
    }

    /**
     * The part from one time to before another. Open sessions go on after the last event.
     *
     * @throws BadInputException if that part is empty
     */
    public Stretch between(Duration from, Duration to) {
        if (from.compareTo(to) >= 0) {
            throw new BadInputException("nothing lies between --from " + Durations.format(from) + " and --to "
                    + Durations.format(to) + "; the trace lasts " + Durations.format(length()));
        }
        return new Stretch(sessions, Durations.micros(from), Durations.micros(to));
    }

    private long[] sortedOverClosed(IntToLongFunction value) {
        long[] values = IntStream.range(0, sessions.count())
                .filter(session -> sessions.end(session) != Sessions.OPEN)
                .mapToLong(value)
                .toArray();
        Arrays.sort(values);
        return values;
    }

    private static int countUpTo(long time, int size, IntToLongFunction ascending) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending.applyAsLong(middle) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static void note(List<String> notes, String verb, int count, String noun, String rest) {
        if (count > 0) {
            notes.add(verb + Words.count(count, noun) + rest);
        }
    }
}
