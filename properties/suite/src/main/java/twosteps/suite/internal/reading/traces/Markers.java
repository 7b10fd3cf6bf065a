package twosteps.suite.internal.reading.traces;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What programs write where a session has no known start or no end yet. */
final class Markers {
    static final long YEAR = 365 * 86_400_000_000L;

    /** No measurement of a network is older. */
    static final long START_OF_1990 = 631_152_000_000_000L;

    /** The zero of Unix time, as a date in any zone, lies this close to it. */
    static final long NEAR_EPOCH = 14 * 3_600_000_000L;

    private static final Set<String> NO_END = Set.of("open", "ongoing", "inf", "+inf", "infinity", "+infinity");
    private static final Set<String> NO_START = Set.of("-inf", "-infinity");

    /** The least dates of MySQL, Go, Windows, SQL Server and spreadsheets. */
    private static final Pattern LEAST_DATE = Pattern.compile(
            "(0000-00-00|0001-01-01|1601-01-01|1753-01-01|1899-12-3[01]|1900-01-0[01])([ T].*)?|0{8}|0{14}");

    private static final Pattern GREATEST_NUMBER = Pattern.compile(
            "(9{8,}|2147483647|4294967295|9007199254740991|92233720368547758\\d\\d|18446744073709551615)(\\.0+)?|9\\.22337\\d*[eE]\\+?18");

    private Markers() {}

    static boolean meansNoStart(String text) {
        return text.startsWith("-") ? NO_START.contains(text.toLowerCase(Locale.ROOT)) : isLeastDate(text);
    }

    static boolean isWordForNoEnd(String text) {
        return NO_END.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isLeastDate(String text) {
        return (text.startsWith("00") || text.startsWith("-", 4))
                && text.charAt(0) < '2'
                && LEAST_DATE.matcher(text).matches();
    }

    static boolean isZeroOrMinusOne(String text) {
        return text.equals("0") || text.equals("-1") || text.equals("0.0") || text.equals("-1.0");
    }

    /** Whether an end is a placeholder of a well-known kind, and lies too far from its start to be meant. */
    static boolean isFarEnd(String text, Optional<Unit> unit, long start) {
        // Today's Unix times start with 1, and are spared the patterns.
        if (text.length() < 8 || (text.charAt(0) <= '1' && !text.startsWith("18446"))) {
            return false;
        }
        double scale = unit.orElse(Unit.SECONDS).micros().doubleValue();
        return GREATEST_NUMBER.matcher(text).matches()
                ? Math.abs(Double.parseDouble(text) * scale - (double) Math.max(start, 0)) > (double) YEAR
                : isFarDay(text, scale, start);
    }

    /** Whether a duration is a placeholder of a well-known kind, and too long to be meant. */
    static boolean isEndlessLength(String text, Optional<Unit> unit) {
        return text.length() >= 8 && GREATEST_NUMBER.matcher(text).matches() && isFarEnd(text, unit, 0);
    }

    /** A day from 2037 on that is round in the calendar or in 32 bits, or any date from 2099 on. */
    private static boolean isFarDay(String text, double scale, long start) {
        boolean isNumber = Numbers.isDigits(text);
        if (!isNumber && text.compareTo("2037") < 0) {
            return false;
        }
        Optional<Dates.Moment> date = isNumber ? Dates.parseDigits(text) : Dates.parse(text);
        if (date.isEmpty() && !(isNumber && (start >= START_OF_1990 || start == SessionCollector.BEFORE))) {
            return false;
        }
        double micros = date.isPresent() ? (double) date.get().micros() : Double.parseDouble(text) * scale;
        if (micros - (double) Math.max(start, 0) < 5.0 * YEAR || micros > 8100.0 * YEAR) {
            return false;
        }
        LocalDate day = LocalDate.ofEpochDay((long) (micros / 86_400e6));
        return isRound(day) || (!isNumber && day.getYear() >= 2099);
    }

    private static boolean isRound(LocalDate day) {
        boolean turnsTheYear = day.getDayOfYear() == 1 || day.getDayOfYear() == day.lengthOfYear();
        return (turnsTheYear && day.getYear() >= 2037) || day.equals(LocalDate.of(2038, 1, 19));
    }
}
