package twosteps.cli.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import twosteps.model.BadInputException;
import twosteps.model.lemmas.Round;

/** Some rounds of a run, as a user names them. */
public record ChosenRounds(String option, List<Range> ranges, boolean hasLast) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:[:-](\\d{1,9}))?");

    /** Both ends are included. */
    record Range(int from, int to) {}

    public static ChosenRounds parse(String option, String text) {
        List<Range> ranges = new ArrayList<>();
        boolean hasLast = false;
        for (String part : text.toLowerCase(Locale.ROOT).split(",", -1)) {
            switch (part.strip()) {
                case "all" -> ranges.add(new Range(0, Integer.MAX_VALUE));
                case "last" -> hasLast = true;
                case "none" -> {}
                default -> ranges.add(range(option, part.strip()));
            }
        }
        return new ChosenRounds(option, ranges, hasLast);
    }

    private static Range range(String option, String text) {
        Matcher ends = RANGE.matcher(text);
        return Optional.of(ends)
                .filter(Matcher::matches)
                .map(found -> new Range(
                        Integer.parseInt(found.group(1)),
                        Integer.parseInt(Objects.requireNonNullElse(found.group(2), found.group(1)))))
                .filter(range -> range.from() <= range.to())
                .orElseThrow(() -> new BadInputException(
                        option + " takes all, last, none, or rounds such as 30,32:34, not '" + text + "'"));
    }

    boolean include(Round round) {
        return (hasLast && round.isLast())
                || ranges.stream().anyMatch(range -> range.from() <= round.number() && round.number() <= range.to());
    }

    /** The first that is named and that a run of so many rounds does not reach. */
    OptionalInt beyond(int rounds) {
        return ranges.stream()
                .mapToInt(Range::from)
                .filter(from -> from >= rounds)
                .min();
    }

    /** At most so many of a run's rounds are chosen. */
    long among(int rounds) {
        return Math.min(
                rounds,
                (hasLast ? 1 : 0)
                        + ranges.stream()
                                .mapToLong(range -> Math.max(0, Math.min(range.to(), rounds - 1) - range.from() + 1))
                                .sum());
    }
}
