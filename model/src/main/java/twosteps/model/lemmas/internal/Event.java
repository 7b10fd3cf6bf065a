package twosteps.model.lemmas.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import twosteps.model.lemmas.Round;
import twosteps.model.parameters.Parameters;

/**
 * What counts as a failure of one statement in one run: a pure fold over its rounds, and a judgement of the last state.
 *
 * @param situations what must have arisen for a pass to count
 */
public record Event<S>(Fold<S> fold, BiFunction<Parameters, S, Trial> judge, List<String> situations) {
    /**
     * Events share their work by sharing a fold.
     *
     * @param copyByCopy whether it runs the whole protocol as the reference engine does, and needs as much memory
     */
    public record Fold<S>(S initial, BiFunction<S, Round, S> next, boolean copyByCopy) {
        public Fold(S initial, BiFunction<S, Round, S> next) {
            this(initial, next, false);
        }

        public Event<S> judged(Function<S, Trial> judge, String... situations) {
            return new Event<>(this, (parameters, state) -> judge.apply(state), List.of(situations));
        }
    }

    public interface Inspection<S> {
        Trial after(Trial soFar, S state, Round round);
    }

    private record Tracked<S>(S state, Trial trial) {}

    /** An event that needs no memory but its trial. */
    public static Event<Trial> of(BiFunction<Trial, Round, Trial> next, String... situations) {
        return new Fold<>(Trial.PASSED, next).judged(trial -> trial, situations);
    }

    /** An event that judges one round, which may be a run's last because of a break. */
    public static Event<Trial> inLastRound(Function<Round, Trial> judge, String... situations) {
        return of((soFar, round) -> round.isLast() ? judge.apply(round) : soFar, situations);
    }

    /** An event that inspects a state after each round has been folded into it. */
    public static <S> Event<?> following(
            S initial, BiFunction<S, Round, S> next, Inspection<S> inspection, String... situations) {
        return new Fold<Tracked<S>>(new Tracked<>(initial, Trial.PASSED), (before, round) -> {
                    S state = next.apply(before.state(), round);
                    return new Tracked<>(state, inspection.after(before.trial(), state, round));
                })
                .judged(Tracked::trial, situations);
    }

    public Event<?> sometimes(String situation, Predicate<Round> arises) {
        return alongside(
                (trial, round) -> trial.noting(situation, arises.test(round)),
                (trial, beside) -> trial.noting(situation, !beside.situations().isEmpty()),
                Stream.concat(situations.stream(), Stream.of(situation)).toList());
    }

    /** For an event that is no quantity itself: one that shows in every round how near it came. */
    public Event<?> gauged(BiFunction<Trial, Round, Trial> approach) {
        return alongside(approach, (trial, beside) -> trial.with(beside.closeCalls()), situations);
    }

    private Event<?> alongside(BiFunction<Trial, Round, Trial> next, BinaryOperator<Trial> merge, List<String> needed) {
        Fold<Tracked<S>> both = new Fold<>(
                new Tracked<>(fold.initial(), Trial.PASSED),
                (before, round) ->
                        new Tracked<>(fold.next().apply(before.state(), round), next.apply(before.trial(), round)),
                fold.copyByCopy());
        return new Event<>(
                both, (parameters, last) -> merge.apply(judge.apply(parameters, last.state()), last.trial()), needed);
    }

    /** The same fold, with its trial changed at the end. */
    public Event<S> then(BiFunction<Parameters, Trial, Trial> change, List<String> needed) {
        return new Event<>(
                fold, (parameters, state) -> change.apply(parameters, judge.apply(parameters, state)), needed);
    }
}
