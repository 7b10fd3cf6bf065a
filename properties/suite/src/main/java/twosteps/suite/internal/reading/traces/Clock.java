package twosteps.suite.internal.reading.traces;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.Rows;
import twosteps.suite.internal.reading.TextFile;

/** Reads the times of one file as microseconds, and sees to it that they are all on one scale. */
final class Clock {
    private static final String ASK_FOR_UNIT = "say what they count with --time-unit s, ms, us or ns";

    /** About 30,000 years, so that sums and differences fit into a long. */
    private static final double MOST_MICROS = 1e18;

    /** In seconds this is the year 5138, and in milliseconds 1973. */
    private static final double MOST_LIKELY_SECONDS = 1e11;

    static final long LONGEST_LIKELY_SPAN = 30 * Markers.YEAR;

    /** A spreadsheet saves a date that has lost its format as the number of days since 1900. */
    private static final long SERIAL_OF_2000 = 36_526;

    private static final long SERIAL_OF_2050 = 54_789;

    private static final String NUMBER = "a number";
    private static final String DIGITS = "a date in digits";
    private static final String UNZONED = "a date without a time zone";

    private final Rows rows;
    private final TextFile file;
    private final Numbers numbers;
    private String form = "";
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;
    private boolean guessedUnit;
    private boolean guessedSeconds;

    /** How many more of the numbers look like dates than do not. */
    private long dateLikeLead;

    Clock(Rows rows) {
        this.rows = rows;
        file = rows.file();
        numbers = new Numbers(file, rows.layout().separator());
    }

    /** A number in the unit, by default in seconds, or a date. */
    long time(Row row, int place, Optional<Unit> unit) {
        String text = row.cell(place);
        BigDecimal number = isDashed(text) ? null : numbers.read(text, row.line());
        if (number == null) {
            Dates.Moment moment = Dates.parse(text).orElseThrow(() -> file.error(row.line(), whyNoTime(text, place)));
            requireForm(moment.hasZone() ? "a date with a time zone" : UNZONED, row.line(), text);
            return seen(moment.micros(), row.line(), text);
        }
        boolean isDateLike = Dates.isLikelyDate(text);
        if (isDateLike && unit.isEmpty() && !form.equals(NUMBER)) {
            requireForm(DIGITS, row.line(), text);
            return seen(Dates.parseDigits(text).orElseThrow().micros(), row.line(), text);
        }
        requireForm(NUMBER, row.line(), text);
        dateLikeLead += isDateLike ? 1 : -1;
        guessedUnit |= unit.isEmpty();
        return seen(micros(number, unit, row, text), row.line(), text);
    }

    long length(Row row, int place, Optional<Unit> unit) {
        String text = row.cell(place);
        BigDecimal number = numbers.read(text, row.line());
        if (number != null && number.signum() >= 0) {
            return micros(number, unit, row, text);
        }
        return rounded(
                Lengths.parse(text, unit)
                        .orElseThrow(() -> file.error(
                                row.line(), "the duration is " + TextFile.quote(text) + "; " + Lengths.advice(text))),
                row,
                text);
    }

    long earliest() {
        return earliest;
    }

    /** Counts a zero among the times, once it is clear that it is one. */
    void include(int line, String zero) {
        if (Markers.isZeroOrMinusOne(zero)) {
            requireForm(NUMBER, line, zero);
        }
        seen(0, line, zero);
    }

    void requireUnambiguous() {
        numbers.requireUnambiguous();
    }

    /** To be called after the last row, since any row can settle a doubt. */
    void finish() {
        requireUnambiguous();
        if (guessedUnit && earliest >= SERIAL_OF_2000 * 1_000_000 && latest <= SERIAL_OF_2050 * 1_000_000) {
            throw file.error("its times could be seconds or a spreadsheet's day numbers; give --time-unit s or d");
        }
        if (guessedUnit && dateLikeLead > 0) {
            throw file.error("most of its times look like dates such as 20251031, but the first is none; correct it, or"
                    + " give --time-unit s if they are seconds");
        }
        if (dateLikeLead > 0) {
            file.note(
                    "took the times as numbers because they have a unit, though they look like dates such as 20251031");
        }
        if (earliest < latest && latest - earliest > LONGEST_LIKELY_SPAN) {
            file.note("the times span more than 30 years; check that none is a placeholder");
        }
        if (form.equals(DIGITS)) {
            file.note("took the times as dates in UTC with the year first; if they are numbers, give --time-unit");
        }
        if (form.equals(UNZONED)) {
            file.assume("took the dates as UTC");
        }
        if (guessedSeconds) {
            file.assume("took numbers as seconds; --time-unit changes that");
        }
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
        guessedSeconds |= unit.isEmpty();
        return rounded(number.multiply(unit.orElse(Unit.SECONDS).micros()), row, text);
    }

    private long rounded(BigDecimal exact, Row row, String text) {
        BigDecimal micros = exact.setScale(0, RoundingMode.HALF_UP);
        if (Math.abs(micros.doubleValue()) > MOST_MICROS) {
            throw file.error(
                    row.line(), TextFile.quote(text) + " is more than 30,000 years; check it, and the unit of time");
        }
        return micros.longValueExact();
    }

    private long seen(long micros, int line, String text) {
        earliest = Math.min(earliest, micros);
        latest = Math.max(latest, micros);
        if (guessedUnit && latest - earliest > LONGEST_LIKELY_SPAN) {
            throw file.error(
                    line,
                    "with " + TextFile.quote(text) + " the times span more than 30 years if they are seconds; "
                            + ASK_FOR_UNIT);
        }
        return micros;
    }

    private void requireForm(String found, int line, String text) {
        if (!form.isEmpty() && !form.equals(found)) {
            throw file.error(
                    line,
                    TextFile.quote(text) + " is " + found + ", but the first time is " + form
                            + "; write all times in one form"
                            + (form.equals(DIGITS) ? ", or give --time-unit if all are numbers" : ""));
        }
        form = found;
    }

    private String whyNoTime(String text, int place) {
        if (text.isEmpty()) {
            return rows.nameOf(place) + " is empty, but should hold a time";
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
