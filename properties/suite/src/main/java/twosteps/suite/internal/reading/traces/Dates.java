package twosteps.suite.internal.reading.traces;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** ISO-8601 times, and their relatives that also put the year first. */
final class Dates {
    private static final String ZONE = "(?: ?(?:(Z|UTC|GMT)|([-+]\\d\\d(?::?\\d\\d)?)(?: UTC)?))?";
    private static final String FRACTION = "(?:[.,](\\d{1,9}))?";
    private static final Pattern EXTENDED = Pattern.compile(
            "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)" + FRACTION + ")?" + ZONE + ")?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BASIC =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[-T_ ](\\d\\d):?(\\d\\d)(?::?(\\d\\d)" + FRACTION + ")?" + ZONE);

    /** From 202510 to 20251031143000250. pandas adds .0 in a column with gaps. */
    private static final Pattern DIGITS =
            Pattern.compile("(\\d{4})(\\d\\d)(?:(\\d\\d)(?:(\\d\\d)(?:(\\d\\d)(?:(\\d\\d)(\\d{3})?)?)?)?)?(?:\\.0)?");

    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d(\\d\\d)?([ ,T].*)?");

    /** A time without a zone is taken as UTC. */
    record Moment(long micros, boolean hasZone) {}

    private Dates() {}

    static Optional<Moment> parse(String text) {
        Matcher parts = EXTENDED.matcher(text);
        return parts.matches() || parts.usePattern(BASIC).matches()
                ? moment(parts, parts.group(8) != null, parts.group(9))
                : Optional.empty();
    }

    /** A date that is written as one number. */
    static Optional<Moment> parseDigits(String text) {
        Matcher parts = DIGITS.matcher(text);
        return parts.matches() ? moment(parts, false, null) : Optional.empty();
    }

    /** Whether a number starts with a year from 1990 to 2099, and goes on like a date. */
    static boolean isLikelyDate(String number) {
        return (number.startsWith("20") || number.startsWith("199"))
                && parseDigits(number).isPresent();
    }

    private static Optional<Moment> moment(Matcher parts, boolean isUtc, @Nullable String offset) {
        String fraction = parts.group(7);
        try {
            Instant instant = LocalDateTime.of(
                            number(parts, 1),
                            number(parts, 2),
                            parts.group(3) == null ? 1 : number(parts, 3),
                            number(parts, 4),
                            number(parts, 5),
                            number(parts, 6),
                            fraction == null ? 0 : Integer.parseInt(fraction + "0".repeat(9 - fraction.length())))
                    .toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
            long micros = instant.getEpochSecond() * 1_000_000 + instant.get(ChronoField.MICRO_OF_SECOND);
            return Optional.of(new Moment(micros, offset != null || isUtc));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    static boolean hasYearLast(String text) {
        return YEAR_LAST.matcher(text).matches();
    }

    private static int number(Matcher parts, int group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
