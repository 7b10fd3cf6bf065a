package twosteps.suite.internal.reading.traces;

import java.util.Optional;
import java.util.OptionalLong;
import twosteps.model.internal.Words;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.TextFile;

/** Reads the starts and ends of one file's sessions, among them those that lie outside the trace. */
final class Intervals {
    private final TextFile file;
    private final Clock clock;
    private final Seen unknownStarts = new Seen();
    private final Seen zeroStarts = new Seen();
    private final Seen openEnds = new Seen();
    private boolean zeroMeansOpen;
    private boolean hasRealStart;

    /** How often something was seen, and where first. */
    private static final class Seen {
        private int count;
        private int line;
        private String text = "";

        void add(Row row, String cell) {
            if (count++ == 0) {
                line = row.line();
                text = cell;
            }
        }

        String example() {
            return (text.isEmpty() ? "the empty one" : TextFile.quote(text)) + " on line " + line;
        }
    }

    Intervals(TextFile file, Clock clock) {
        this.file = file;
        this.clock = clock;
    }

    long start(Row row, int place, Optional<Unit> unit) {
        String text = row.cell(place);
        // A line that ends before the column is more likely a footer than a node.
        if (place < row.cells().size() && (row.lacks(place) || Markers.meansNoStart(text))) {
            unknownStarts.add(row, text);
            return SessionCollector.BEFORE;
        }
        OptionalLong zero = zero(text, unit);
        if (zero.isPresent()) {
            zeroStarts.add(row, text);
            return zero.getAsLong();
        }
        hasRealStart = true;
        return clock.time(row, place, unit);
    }

    /** The value of a time that stands for "none" in some files, and for itself in others. */
    private static OptionalLong zero(String text, Optional<Unit> unit) {
        if (Markers.isZeroOrMinusOne(text)) {
            return OptionalLong.of(
                    text.startsWith("-") ? -unit.orElse(Unit.SECONDS).micros().longValue() : 0);
        }
        return text.startsWith("1970-01-01") || text.startsWith("1969-12-31")
                ? Dates.parse(text).stream()
                        .mapToLong(Dates.Moment::micros)
                        .filter(micros -> Math.abs(micros) <= Markers.NEAR_EPOCH)
                        .findAny()
                : OptionalLong.empty();
    }

    /** The time in a cell that ends a session, which must not precede the start. */
    long end(Row row, int place, Optional<Unit> unit, long start) {
        String text = row.cell(place);
        if (row.lacks(place) || Markers.isWordForNoEnd(text)) {
            return Sessions.OPEN;
        }
        OptionalLong zero = zero(text, unit);
        boolean isZeroBeforeStart = zero.isPresent()
                && (Markers.isZeroOrMinusOne(text)
                        ? start > zero.getAsLong() || (start == SessionCollector.BEFORE && text.startsWith("-"))
                        : start >= Markers.START_OF_1990);
        if (isZeroBeforeStart || Markers.isLeastDate(text) || Markers.isFarEnd(text, unit, start)) {
            zeroMeansOpen |= isZeroBeforeStart && zero.getAsLong() == 0;
            openEnds.add(row, text);
            return Sessions.OPEN;
        }
        long end = zero.isPresent() ? zero.getAsLong() : clock.time(row, place, unit);
        if (end < start) {
            clock.requireUnambiguous();
            throw file.error(
                    row.line(),
                    "the end " + TextFile.quote(text)
                            + " is before its start; correct it, or leave it empty if the session is still open");
        }
        return end;
    }

    /** The end of a session whose cell gives its length. */
    long endAfter(Row row, int place, Optional<Unit> unit, long start) {
        if (row.lacks(place) || Markers.isWordForNoEnd(row.cell(place))) {
            return Sessions.OPEN;
        }
        if (Markers.isEndlessLength(row.cell(place), unit)) {
            openEnds.add(row, row.cell(place));
            return Sessions.OPEN;
        }
        if (start == SessionCollector.BEFORE) {
            throw file.error(row.line(), "the session has a duration but no start; give its start, or its end instead");
        }
        long length = clock.length(row, place, unit);
        if (length > Clock.LONGEST_LIKELY_SPAN) {
            file.note("a session lasts more than 30 years; check the unit of the durations");
        }
        return start + length;
    }

    /** To be called after the last row, since only the other times show what a zero means. */
    void settle(SessionCollector sessions) {
        boolean zeroIsNoTime = hasRealStart && clock.earliest() >= Markers.START_OF_1990;
        if (zeroStarts.count > 0 && zeroIsNoTime) {
            sessions.replaceStarts(start -> start <= Markers.NEAR_EPOCH ? SessionCollector.BEFORE : start);
            noteStarts(zeroStarts);
        } else if (zeroStarts.count > 0) {
            clock.include(zeroStarts.line, zeroStarts.text);
        }
        clock.finish();
        noteStarts(unknownStarts);
        int opened = openEnds.count + (zeroMeansOpen || zeroIsNoTime ? sessions.openThoseEndingAtZero() : 0);
        if (opened > 0) {
            file.note("took " + Words.count(opened, "session")
                    + " as still open, since the end is a placeholder, such as "
                    + (openEnds.count > 0 ? openEnds.example() : "0"));
        }
    }

    private void noteStarts(Seen starts) {
        if (starts.count > 0) {
            file.note("took " + Words.count(starts.count, "session")
                    + " as online from the start of the trace, since the start is unknown, such as "
                    + starts.example());
        }
    }
}
