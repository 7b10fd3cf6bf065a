package twosteps.suite.internal.hunting;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitrary;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.internal.Failures;

/** The state of one search while jqwik drives it. */
final class Attempt<C> {
    private final Search<C> search;
    private final Map<String, Long> situations = new TreeMap<>();

    /** The failures of the same kind as the first, which are the only ones that shrinking may move to. */
    private final Map<C, Failure> failures = new HashMap<>();

    private Optional<String> kind = Optional.empty();
    private Optional<Search.Counterexample<C>> shrunk = Optional.empty();
    private Optional<Throwable> fault = Optional.empty();
    private volatile boolean cancelled;
    private boolean finished;
    private int tried;
    private int shrinkSteps;

    Attempt(Search<C> search) {
        this.search = search;
    }

    /** jqwik's parameter, which hides the type of the case from it. */
    record Case(Object instance) {}

    Search<C> search() {
        return search;
    }

    Arbitrary<Case> cases() {
        return search.cases().get().map(instance -> new Case(Objects.requireNonNull(instance)));
    }

    boolean holds(Case generated) {
        C instance = instanceOf(generated);
        if (failures.containsKey(instance)) {
            return false;
        }
        if (cancelled && fault.isEmpty()) {
            return giveUp(new CancellationException());
        }
        if (fault.isPresent() || (kind.isPresent() && shrinkSteps >= search.shrinkSteps())) {
            return true;
        }
        try {
            return judge(instance);
        } catch (RuntimeException | Error thrown) {
            return giveUp(thrown);
        }
    }

    /** Only a failure makes jqwik stop generating. Every later case holds, which ends its shrinking. */
    private boolean giveUp(Throwable cause) {
        fault = Optional.of(cause);
        return kind.isPresent();
    }

    /** Any thread may call this. The search ends after the case that is being judged. */
    void cancel() {
        cancelled = true;
    }

    private boolean judge(C instance) {
        Trial trial = search.judge().apply(instance);
        if (kind.isEmpty()) {
            tried++;
            trial.situations().forEach(situation -> situations.merge(situation, 1L, Long::sum));
            kind = trial.failure().map(Violation::kind);
        } else {
            shrinkSteps++;
        }
        trial.failure()
                .filter(failure -> kind.equals(Optional.of(failure.kind())))
                .ifPresent(failure -> failures.put(instance, Failures.of(failure)));
        return !failures.containsKey(instance);
    }

    void finish(Optional<Case> falsified, Optional<Throwable> thrown) {
        finished = true;
        shrunk = falsified
                .map(this::instanceOf)
                .filter(failures::containsKey)
                .map(instance -> new Search.Counterexample<>(instance, Objects.requireNonNull(failures.get(instance))));
        if (shrunk.isEmpty() && fault.isEmpty()) {
            fault = thrown;
        }
    }

    Search.Outcome<C> outcome() {
        if (fault.orElse(null) instanceof RuntimeException exception) {
            throw exception;
        }
        if (fault.orElse(null) instanceof OutOfMemoryError full) {
            throw full;
        }
        if (fault.isPresent() || !finished) {
            throw new IllegalStateException("jqwik did not finish the search", fault.orElse(null));
        }
        return new Search.Outcome<>(tried, Collections.unmodifiableMap(situations), shrunk, shrinkSteps);
    }

    @SuppressWarnings("unchecked") // Every case comes from cases().
    private C instanceOf(Case generated) {
        return (C) generated.instance();
    }
}
