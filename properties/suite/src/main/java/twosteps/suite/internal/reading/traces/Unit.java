package twosteps.suite.internal.reading.traces;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A unit of time, from the longest to the shortest. */
public enum Unit {
    DAYS("86400e6", "d day days"),
    HOURS("3600e6", "h hr hrs hour hours"),
    MINUTES("60e6", "m min mins minute minutes"),
    SECONDS("1e6", "s sec secs second seconds"),
    MILLISECONDS("1e3", "ms msec millis millisecond milliseconds"),
    MICROSECONDS("1", "us µs μs usec micros microsecond microseconds"),
    NANOSECONDS("1e-3", "ns nsec nanos nanosecond nanoseconds");

    private static final Map<String, Unit> BY_SPELLING = Stream.of(values())
            .flatMap(unit -> Stream.of(unit.spellings.split(" ")).map(word -> Map.entry(word, unit)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final BigDecimal micros;
    private final String spellings;

    Unit(String micros, String spellings) {
        this.micros = new BigDecimal(micros);
        this.spellings = spellings;
    }

    public static Optional<Unit> spelled(String word) {
        return Optional.ofNullable(BY_SPELLING.get(word.strip().toLowerCase(Locale.ROOT)));
    }

    public BigDecimal micros() {
        return micros;
    }

    public String symbol() {
        return spellings.substring(0, spellings.indexOf(' '));
    }
}
