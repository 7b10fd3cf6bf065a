package twosteps.model.lemmas;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.CloseCalls;
import twosteps.model.lemmas.internal.Count;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Recent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.ValueRange;
import twosteps.model.parameters.Parameters;

/** How small or how large a quantity may be. The quantity is named in the plural, as in "good sponsors". */
public final class Limit {
    private final String quantity;
    private final Function<Parameters, ValueRange> allowed;
    private final String kind;
    private final String occasion;

    private Limit(String quantity, Function<Parameters, ValueRange> allowed, String kind, String occasion) {
        this.quantity = quantity;
        this.allowed = allowed;
        this.kind = kind;
        this.occasion = occasion;
    }

    public static Limit atLeast(String quantity, ToDoubleFunction<Parameters> least) {
        return of(quantity, parameters -> ValueRange.atLeast(least.applyAsDouble(parameters)), "too-few");
    }

    public static Limit atMost(String quantity, ToDoubleFunction<Parameters> most) {
        return of(quantity, parameters -> ValueRange.atMost(most.applyAsDouble(parameters)), "too-many");
    }

    private static Limit of(String quantity, Function<Parameters, ValueRange> allowed, String kind) {
        return new Limit(quantity, allowed, kind, "node to count " + quantity + " for");
    }

    /** The kind of failure, as stored witnesses name it. */
    Limit failingAs(String name) {
        return new Limit(quantity, allowed, name, occasion);
    }

    /** What there must be a count for, as stored journals name it. */
    Limit ofA(String name) {
        return new Limit(quantity, allowed, kind, name);
    }

    public Trial judge(Trial soFar, Round round, double value) {
        return judge(soFar, round, List.of(new Count(OptionalInt.empty(), value)));
    }

    public Event<?> onEach(Function<Recent, Stream<Count>> counts) {
        return Event.following(
                Recent.NONE,
                Recent::then,
                (trial, rounds, round) -> judgeAll(trial, round, counts.apply(rounds)),
                occasion);
    }

    /** Judges a run's first count alone, since a bound on one occasion is tested by one. */
    public Event<?> onFirst(Function<Recent, Stream<Count>> counts) {
        return onFirst(Recent.NONE, Recent::then, counts);
    }

    public <S> Event<?> onFirst(S initial, BiFunction<S, Round, S> next, Function<S, Stream<Count>> counts) {
        return Event.following(
                initial,
                next,
                (trial, state, round) -> trial.situations().isEmpty()
                        ? judgeAll(trial, round, counts.apply(state).limit(1))
                        : trial,
                occasion);
    }

    private Trial judgeAll(Trial soFar, Round round, Stream<Count> counts) {
        List<Count> all = counts.toList();
        return all.isEmpty() ? soFar : judge(soFar.noting(occasion, true), round, all);
    }

    private Trial judge(Trial soFar, Round round, List<Count> counts) {
        ValueRange range = allowed.apply(round.parameters());
        boolean isLeast = range.high() == Double.POSITIVE_INFINITY;
        CloseCalls.Gauge gauge = new CloseCalls.Gauge(quantity, isLeast ? range.low() : range.high(), isLeast);
        double closest =
                counts.stream().mapToDouble(Count::value).reduce(gauge::closer).orElseThrow();
        if (Double.isNaN(closest + Math.signum(range.low()) + Math.signum(range.high()))) {
            throw new BadInputException(
                    "the " + quantity + " or their limit are not a number in round " + round.number());
        }
        Trial noted = Double.isFinite(gauge.room(closest)) ? soFar.approaching(gauge, round, closest) : soFar;
        return noted.failing(counts.stream()
                .filter(count -> count.value() < range.low() || count.value() > range.high())
                .findFirst()
                .map(count -> round.violation(
                        kind,
                        (count.node().isPresent() ? "node " + count.node().getAsInt() + " has " : "")
                                + Words.number(count.value()) + " "
                                + (count.value() == 1 ? quantity.replaceFirst("s$", "") : quantity)
                                + ", where the claim is " + range)));
    }
}
