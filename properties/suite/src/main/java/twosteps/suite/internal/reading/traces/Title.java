package twosteps.suite.internal.reading.traces;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A column's title, such as "Start (ms)" or "start_unix", split into its name and its unit. */
record Title(String name, Optional<Unit> unit) {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> FILLERS = Set.of("in", "utc", "unix", "epoch", "iso");

    static Title of(String text) {
        List<String> words = BETWEEN_WORDS.splitAsStream(text).toList();
        Optional<Unit> unit = Optional.empty();
        int length = words.size();
        for (; length > 1; length--) {
            String last = words.get(length - 1);
            if (unit.isEmpty() && Unit.spelled(last).isPresent()) {
                unit = Unit.spelled(last);
            } else if (!FILLERS.contains(last.toLowerCase(Locale.ROOT))) {
                break;
            }
        }
        return new Title(String.join(" ", words.subList(0, length)), unit);
    }
}
