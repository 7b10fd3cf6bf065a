package twosteps.suite.runs.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import twosteps.suite.verdicts.Failure;

/**
 * How a statement fared in one case or run.
 *
 * @param situations which of the situations that the statement is about arose, as nouns such as "wrap-around"
 * @param value what the run measured, for a statement about an average
 */
public record Trial(Optional<Failure> failure, Set<String> situations, OptionalDouble value) {
    public static final Trial PASSED = of(Optional.empty());

    public static Trial of(Optional<Failure> failure) {
        return new Trial(failure, Set.of(), OptionalDouble.empty());
    }

    public Trial noting(String situation, boolean arose) {
        if (!arose || situations.contains(situation)) {
            return this;
        }
        Set<String> more =
                Stream.concat(situations.stream(), Stream.of(situation)).collect(Collectors.toUnmodifiableSet());
        return new Trial(failure, more, value);
    }

    /** Keeps the first failure. */
    public Trial failingIf(boolean fails, Supplier<Failure> how) {
        return fails && failure.isEmpty() ? new Trial(Optional.of(how.get()), situations, value) : this;
    }

    /** Measures a quotient. With nothing to divide by, the run has measured nothing. */
    public Trial measuring(double amount, double per) {
        return per > 0 ? new Trial(failure, situations, OptionalDouble.of(amount / per)) : this;
    }
}
