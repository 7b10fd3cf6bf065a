package twosteps.suite.traces.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import twosteps.suite.files.internal.Row;
import twosteps.suite.files.internal.Separator;
import twosteps.suite.files.internal.TextFile;

/** Reads the times of one file as microseconds, and sees to it that they are all on one scale. */
final class Clock {
    private static final String ASK_FOR_UNIT = "say what they count with --time-unit s, ms, us or ns";
    private static final Set<String> STILL_OPEN = Set.of("open", "ongoing", "inf", "infinity");

    /** About 30,000 years, so that sums and differences fit into a long. */
    private static final double MOST_MICROS = 1e18;

    /** In seconds this is the year 5138, and in milliseconds 1973. */
    private static final double MOST_LIKELY_SECONDS = 1e11;

    private static final long LONGEST_LIKELY_SPAN = 30 * 365 * 86_400_000_000L;

    /** A spreadsheet saves a date that has lost its format as the number of days since 1900. */
    private static final long SERIAL_OF_2000 = 36_526;

    private static final long SERIAL_OF_2050 = 54_789;

    private final TextFile file;
    private final Numbers numbers;
    private String form = "";
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;

    Clock(TextFile file, Separator separator) {
        this.file = file;
        numbers = new Numbers(file, separator);
    }

    /** A number in the unit, by default in seconds, or a date. */
    long time(Row row, int place, Optional<Unit> unit) {
        String text = row.cell(place);
        BigDecimal number = isDashed(text) ? null : numbers.read(text, row.line());
        if (number == null) {
            Dates.Moment moment = Dates.parse(text).orElseThrow(() -> file.error(row.line(), whyNoTime(text, place)));
            requireForm(moment.hasZone() ? "a date with a time zone" : "a date without a time zone", row, text);
            return moment.micros();
        }
        requireForm("a number", row, text);
        long micros = micros(number, unit, row, text);
        if (unit.isEmpty()) {
            requireLikelySpan(micros, row, text);
        }
        return micros;
    }

    /** The time in a cell that ends a session, which must not precede the start. */
    long end(Row row, int place, Optional<Unit> unit, long start) {
        if (isOpen(row, place)) {
            return Sessions.OPEN;
        }
        long end = time(row, place, unit);
        if (end < start) {
            numbers.requireUnambiguous();
            throw file.error(
                    row.line(),
                    "the end " + TextFile.quote(row.cell(place))
                            + " is before its start; correct it, or leave it empty if the session is still open");
        }
        return end;
    }

    /** The end of a session whose cell gives its length. */
    long endAfter(Row row, int place, Optional<Unit> unit, long start) {
        if (isOpen(row, place)) {
            return Sessions.OPEN;
        }
        String text = row.cell(place);
        BigDecimal length = numbers.read(text, row.line());
        if (length == null || length.signum() < 0) {
            throw file.error(row.line(), "the duration is " + TextFile.quote(text) + "; write a number, 0 or more");
        }
        return start + micros(length, unit, row, text);
    }

    /** To be called after the last row, since any row can settle a doubt. */
    void requireUnambiguous() {
        numbers.requireUnambiguous();
        if (earliest <= latest && earliest >= SERIAL_OF_2000 * 1_000_000 && latest <= SERIAL_OF_2050 * 1_000_000) {
            throw file.error("its times could be seconds or a spreadsheet's day numbers; give --time-unit s or d");
        }
    }

    private static boolean isOpen(Row row, int place) {
        return row.lacks(place) || STILL_OPEN.contains(row.cell(place).toLowerCase(Locale.ROOT));
    }

    /** Spares most dates the attempt to read them as numbers. */
    private static boolean isDashed(String text) {
        return text.startsWith("-", 4) && text.startsWith("-", 7);
    }

    private long micros(BigDecimal number, Optional<Unit> unit, Row row, String text) {
        if (unit.isEmpty() && Math.abs(number.doubleValue()) >= MOST_LIKELY_SECONDS) {
            throw file.error(
                    row.line(),
                    "times such as " + TextFile.quote(text) + " are too large for seconds; " + ASK_FOR_UNIT);
        }
        BigDecimal micros = number.multiply(unit.orElse(Unit.SECONDS).micros()).setScale(0, RoundingMode.HALF_UP);
        if (Math.abs(micros.doubleValue()) > MOST_MICROS) {
            throw file.error(
                    row.line(), TextFile.quote(text) + " is more than 30,000 years; check it, and the unit of time");
        }
        return micros.longValueExact();
    }

    private void requireLikelySpan(long micros, Row row, String text) {
        earliest = Math.min(earliest, micros);
        latest = Math.max(latest, micros);
        if (latest - earliest > LONGEST_LIKELY_SPAN) {
            throw file.error(
                    row.line(),
                    "with " + TextFile.quote(text) + " the times span more than 30 years if they are seconds; "
                            + ASK_FOR_UNIT);
        }
    }

    private void requireForm(String found, Row row, String text) {
        if (!form.isEmpty() && !form.equals(found)) {
            throw file.error(
                    row.line(),
                    TextFile.quote(text) + " is " + found + ", but the first time is " + form
                            + "; write all times in one form");
        }
        form = found;
    }

    private static String whyNoTime(String text, int place) {
        if (text.isEmpty()) {
            return "column " + (place + 1) + " is empty, but should hold a time";
        }
        if (Dates.hasYearLast(text)) {
            return "dates such as " + TextFile.quote(text)
                    + " could be read two ways, day first or month first; write them as 2025-10-31 14:30:00";
        }
        return Numbers.hasThousandsSeparators(text)
                ? TextFile.quote(text) + " has thousands separators; save the times without them"
                : TextFile.quote(text) + " is not a time; write a number, or a date such as 2025-10-31T14:30:00Z";
    }
}
