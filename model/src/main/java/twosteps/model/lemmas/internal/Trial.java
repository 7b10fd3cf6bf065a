package twosteps.model.lemmas.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import twosteps.model.lemmas.Round;

/**
 * How a statement has fared in one case or run. For a statement about an average, it measures an amount per something.
 *
 * @param situations which of the situations that the statement is about arose, as nouns
 */
public record Trial(
        Optional<Violation> failure,
        Set<String> situations,
        double amount,
        double per,
        Optional<CloseCalls> closeCalls) {
    public static final Trial PASSED = of(Optional.empty());

    public static Trial of(Optional<Violation> failure) {
        return new Trial(failure, Set.of(), 0, 0, Optional.empty());
    }

    public static <T> Trial fold(Trial start, Iterable<T> items, BiFunction<Trial, T, Trial> next) {
        Trial trial = start;
        for (T item : items) {
            trial = next.apply(trial, item);
        }
        return trial;
    }

    public Trial noting(String situation, boolean arose) {
        if (!arose || situations.contains(situation)) {
            return this;
        }
        return new Trial(
                failure,
                Stream.concat(situations.stream(), Stream.of(situation)).collect(Collectors.toUnmodifiableSet()),
                amount,
                per,
                closeCalls);
    }

    /** Keeps the first failure. */
    public Trial failingIf(boolean fails, Supplier<Violation> how) {
        return fails && failure.isEmpty() ? failing(Optional.of(how.get())) : this;
    }

    public Trial failing(Optional<Violation> how) {
        return failure.isPresent() || how.isEmpty() ? this : new Trial(how, situations, amount, per, closeCalls);
    }

    public Trial adding(double moreAmount, double morePer) {
        return new Trial(failure, situations, amount + moreAmount, per + morePer, closeCalls);
    }

    /** Notes how near a round came to a limit. That fails nothing. */
    public Trial approaching(CloseCalls.Gauge gauge, Round round, double value) {
        return with(Optional.of(CloseCalls.after(closeCalls, gauge, round, value)));
    }

    public Trial with(Optional<CloseCalls> calls) {
        return new Trial(failure, situations, amount, per, calls);
    }

    /** With nothing to divide by, the run has measured nothing. */
    public OptionalDouble value() {
        return per > 0 ? OptionalDouble.of(amount / per) : OptionalDouble.empty();
    }
}
