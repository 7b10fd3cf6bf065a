package twosteps.suite.internal.reading.traces;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import twosteps.model.BadInputException;
import twosteps.suite.internal.reading.TextFile;

/** Lengths of time as people type them: 500ms, 60s, 1.5h, 1h30m, 30d. Traces are exact to the microsecond. */
public final class Durations {
    private static final Pattern PART = Pattern.compile("(\\d{1,20}(?:\\.\\d{1,20})?)\\s*(\\p{L}+)\\s*");
    private static final Duration LONGEST = Duration.ofDays(36_500_000);

    private Durations() {}

    /**
     * Reads a duration. Only 0 needs no unit.
     *
     * @throws BadInputException if it is none
     */
    public static Duration parse(String text) {
        BigDecimal micros = sum(text.strip().equals("0") ? "0s" : text.strip())
                .orElseThrow(() -> new BadInputException(
                        TextFile.quote(text) + " is not a duration with a unit, such as 500ms, 60s, 5m, 1.5h or 30d"));
        if (micros.stripTrailingZeros().scale() > 0 || micros.compareTo(BigDecimal.valueOf(micros(LONGEST))) > 0) {
            throw new BadInputException(
                    TextFile.quote(text) + " is out of range: a duration is whole microseconds, up to 100,000 years");
        }
        return ofMicros(micros.longValueExact());
    }

    /** The microseconds in one or more numbers with units. */
    static Optional<BigDecimal> sum(String text) {
        Matcher part = PART.matcher(text);
        BigDecimal micros = BigDecimal.ZERO;
        int position = 0;
        do {
            Optional<Unit> unit =
                    part.region(position, text.length()).lookingAt() ? Unit.spelled(part.group(2)) : Optional.empty();
            if (unit.isEmpty()) {
                return Optional.empty();
            }
            micros =
                    micros.add(new BigDecimal(part.group(1)).multiply(unit.get().micros()));
            position = part.end();
        } while (position < text.length());
        return Optional.of(micros);
    }

    /** The exact form that {@link #parse} reads back, such as 1d6h or 2m0.5s. */
    public static String format(Duration duration) {
        long left = micros(duration);
        if (left > 0 && left < 1_000_000) {
            return BigDecimal.valueOf(left, 3).stripTrailingZeros().toPlainString() + "ms";
        }
        StringBuilder text = new StringBuilder();
        for (Unit unit : new Unit[] {Unit.DAYS, Unit.HOURS, Unit.MINUTES}) {
            long size = unit.micros().longValueExact();
            if (left >= size) {
                text.append(left / size).append(unit.symbol());
                left %= size;
            }
        }
        if (left > 0 || text.isEmpty()) {
            text.append(BigDecimal.valueOf(left, 6).stripTrailingZeros().toPlainString())
                    .append('s');
        }
        return text.toString();
    }

    public static long micros(Duration duration) {
        if (duration.isNegative() || duration.compareTo(LONGEST) > 0) {
            throw new BadInputException(duration + " is out of range: a duration is from 0 to 100,000 years");
        }
        return duration.toSeconds() * 1_000_000 + duration.toNanosPart() / 1000;
    }

    public static Duration ofMicros(long micros) {
        return Duration.of(micros, ChronoUnit.MICROS);
    }
}
