package twosteps.suite.internal.reading.traces;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as databases, spreadsheets and programming languages write them. */
final class Lengths {
    /** 2:30:00, and with days as "1 day, 2:30:00", "1 02:30:00", "1.02:30:00" or "1-02:30:00". */
    private static final Pattern CLOCK = Pattern.compile(
            "\\+?(?:(\\d{1,9})(?: ?d(?:ays?)?,? ?|[-. ]))?(\\d{1,9}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");

    private static final Pattern SHORT_CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d(?:\\.\\d{1,9})?)");
    private static final Pattern ISO = Pattern.compile("P(?:0Y)?(?:0M)?(\\d+D)?(?:T(.+))?");
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private Lengths() {}

    /** In microseconds. The unit tells whether 2:30 starts with hours or with minutes. */
    static Optional<BigDecimal> parse(String text, Optional<Unit> unit) {
        Matcher parts = CLOCK.matcher(text);
        if (parts.matches()) {
            return Durations.sum(Objects.requireNonNullElse(parts.group(1), "0") + "d" + parts.group(2) + "h"
                    + parts.group(3) + "m" + parts.group(4).replace(',', '.') + "s");
        }
        if (parts.usePattern(SHORT_CLOCK).matches()) {
            BigDecimal sixtieths =
                    new BigDecimal(parts.group(1)).multiply(SIXTY).add(new BigDecimal(parts.group(2)));
            return unit.filter(first -> first == Unit.HOURS || first == Unit.MINUTES)
                    .map(first -> sixtieths.multiply(first.micros().divideToIntegralValue(SIXTY)));
        }
        if (parts.usePattern(ISO).matches()) {
            return Durations.sum(
                    Objects.requireNonNullElse(parts.group(1), "") + Objects.requireNonNullElse(parts.group(2), ""));
        }
        return Durations.sum(text.replaceFirst("^@ ", "").replace(", ", " "));
    }

    /** What to do about a text that {@link #parse} refuses. */
    static String advice(String text) {
        return SHORT_CLOCK.matcher(text).matches()
                ? "say whether it starts with hours or with minutes, with --time-unit h or m"
                : "write a number that is 0 or more, or a length such as 02:30:00 or 2h30m; leave it empty if the session is still open";
    }
}
