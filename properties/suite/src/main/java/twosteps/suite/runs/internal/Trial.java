package twosteps.suite.runs.internal;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import twosteps.suite.verdicts.Failure;

/**
 * How a statement fared in one case or run.
 *
 * @param situations which of the situations that the statement is about arose, as nouns such as "wrap-around"
 */
public record Trial(Optional<Failure> failure, Set<String> situations) {
    public static final Trial PASSED = new Trial(Optional.empty(), Set.of());

    public static Trial of(Optional<Failure> failure) {
        return new Trial(failure, Set.of());
    }

    public Trial noting(String situation, boolean arose) {
        if (!arose || situations.contains(situation)) {
            return this;
        }
        return new Trial(
                failure,
                Stream.concat(situations.stream(), Stream.of(situation)).collect(Collectors.toUnmodifiableSet()));
    }

    /** Keeps the first failure. */
    public Trial failingIf(boolean fails, Supplier<Failure> how) {
        return fails && failure.isEmpty() ? new Trial(Optional.of(how.get()), situations) : this;
    }
}
