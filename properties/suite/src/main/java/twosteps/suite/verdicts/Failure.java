package twosteps.suite.verdicts;

import java.util.OptionalInt;

/**
 * How a statement failed in one case or run.
 *
 * @param kind a short, stable name such as {@code lost-join}; shrinking keeps it, and replay compares it
 * @param round the round, if it was a run
 * @param detail what happened, as a clause
 */
public record Failure(String kind, OptionalInt round, String detail) {
    public static Failure of(String kind, String detail) {
        return new Failure(kind, OptionalInt.empty(), detail);
    }

    public static Failure inRound(int round, String kind, String detail) {
        return new Failure(kind, OptionalInt.of(round), detail);
    }

    /** The wording may change between versions, so only the kind and the round count. */
    public boolean isSameAs(Failure other) {
        return kind.equals(other.kind) && round.equals(other.round);
    }

    @Override
    public String toString() {
        return round.isPresent() ? "round " + round.getAsInt() + ": " + detail : detail;
    }
}
