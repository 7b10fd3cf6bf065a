package twosteps.model.churn;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import twosteps.model.parameters.Parameters;

/** Moves fixed in advance: an adversary that never looks. */
public final class Schedule implements Adversary {
    public static final Schedule EMPTY = new Schedule(new TreeMap<>());

    private final SortedMap<Integer, List<Move>> byRound;

    private Schedule(SortedMap<Integer, List<Move>> byRound) {
        this.byRound = Collections.unmodifiableSortedMap(byRound);
    }

    public static Schedule of(Map<Integer, List<Move>> byRound) {
        SortedMap<Integer, List<Move>> copy = new TreeMap<>();
        byRound.forEach((round, moves) -> {
            if (!moves.isEmpty()) {
                copy.put(round, List.copyOf(moves));
            }
        });
        return new Schedule(copy);
    }

    /** The rounds that have moves, with their moves. */
    public SortedMap<Integer, List<Move>> byRound() {
        return byRound;
    }

    public List<Move> movesIn(int round) {
        return byRound.getOrDefault(round, List.of());
    }

    public int moveCount() {
        return byRound.values().stream().mapToInt(List::size).sum();
    }

    /**
     * Checks every round against the rules, without running a protocol.
     *
     * @throws IllegalMoveException at the first move that breaks one
     */
    public void requireLegal(Parameters parameters) {
        ChurnRules rules = new ChurnRules(parameters);
        Roster roster = Roster.initial(parameters.initialNodes());
        for (Map.Entry<Integer, List<Move>> round : byRound.entrySet()) {
            roster = rules.apply(roster, round.getKey(), round.getValue());
        }
    }

    @Override
    public List<Move> moves(Observation now) {
        return movesIn(now.round());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that && byRound.equals(that.byRound);
    }

    @Override
    public int hashCode() {
        return byRound.hashCode();
    }

    @Override
    public String toString() {
        return byRound.isEmpty()
                ? "no moves"
                : byRound.entrySet().stream()
                        .map(round -> "round " + round.getKey() + ": "
                                + round.getValue().stream().map(Move::toString).collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("; "));
    }
}
