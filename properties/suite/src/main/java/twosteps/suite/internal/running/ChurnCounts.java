package twosteps.suite.internal.running;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import twosteps.model.churn.Move;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;

/** Counts who came and went in a run, and whether a break ended it. */
public record ChurnCounts(List<Integer> waiting, long departures, long joins, long matured, boolean isBroken) {
    private static final Event.Fold<ChurnCounts> FOLD =
            new Event.Fold<>(new ChurnCounts(List.of(), 0, 0, 0, false), ChurnCounts::then);

    public static final Event<?> DEPARTURES = counting(ChurnCounts::departures);
    public static final Event<?> JOINS = counting(ChurnCounts::joins);
    public static final Event<?> MATURED = counting(ChurnCounts::matured);
    public static final Event<?> BROKEN = counting(counts -> counts.isBroken ? 1 : 0);

    private static Event<?> counting(ToDoubleFunction<ChurnCounts> count) {
        return FOLD.judged(counts -> Trial.PASSED.adding(count.applyAsDouble(counts), 1));
    }

    private ChurnCounts then(Round round) {
        List<Integer> joiners = round.moves().stream()
                .filter(Move.Join.class::isInstance)
                .map(Move::node)
                .toList();
        List<Integer> live = Stream.concat(waiting.stream().filter(round.roster()::contains), joiners.stream())
                .toList();
        List<Integer> fresh =
                live.stream().filter(node -> !round.isMember(node)).toList();
        int left = round.moves().size() - joiners.size();
        return new ChurnCounts(
                fresh,
                departures + left,
                joins + joiners.size(),
                matured + live.size() - fresh.size(),
                round.broken().isPresent());
    }
}
