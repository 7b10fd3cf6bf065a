package twosteps.suite.traces.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ISO-8601 times, and their relatives that also put the year first. */
final class Dates {
    private static final String ZONE = "(?: ?(?:(Z|UTC|GMT)|([-+]\\d\\d(?::?\\d\\d)?)(?: UTC)?))?";
    private static final String FRACTION = "(?:[.,](\\d{1,9}))?";
    private static final Pattern EXTENDED = Pattern.compile(
            "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)" + FRACTION + ")?" + ZONE + ")?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BASIC =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)" + FRACTION + ZONE);
    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d(\\d\\d)?([ ,T].*)?");

    /** A time without a zone is taken as UTC. */
    record Moment(long micros, boolean hasZone) {}

    private Dates() {}

    static Optional<Moment> parse(String text) {
        Matcher parts = EXTENDED.matcher(text);
        if (!parts.matches() && !parts.usePattern(BASIC).matches()) {
            return Optional.empty();
        }
        String fraction = parts.group(7);
        String offset = parts.group(9);
        try {
            Instant instant = LocalDateTime.of(
                            number(parts, 1),
                            number(parts, 2),
                            number(parts, 3),
                            number(parts, 4),
                            number(parts, 5),
                            number(parts, 6),
                            fraction == null ? 0 : Integer.parseInt(fraction + "0".repeat(9 - fraction.length())))
                    .toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
            long micros = instant.getEpochSecond() * 1_000_000 + instant.get(ChronoField.MICRO_OF_SECOND);
            return Optional.of(new Moment(micros, offset != null || parts.group(8) != null));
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
