package twosteps.suite.internal.checking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import twosteps.model.churn.Move;
import twosteps.model.engine.internal.World;
import twosteps.model.internal.Words;

/** Tells a run, one line for each round in which something happens. */
public final class Narration {
    /** Up to so many moves are told one by one. */
    private static final int FEW = 4;

    private Narration() {}

    static Optional<String> of(World world, int lastRound) {
        List<Move> moves = world.churn().moves();
        if (moves.isEmpty() && world.round() != 0 && world.round() != lastRound) {
            return Optional.empty();
        }
        long members = world.roster().nodes().stream().filter(world::isMember).count();
        return Optional.of(
                round(world.round(), moves) + "; " + world.roster().size() + " live, " + members + " members");
    }

    public static String round(int round, List<Move> moves) {
        long joins = moves.stream().filter(Move.Join.class::isInstance).count();
        String churn = moves.size() > FEW
                ? Words.count(moves.size() - joins, "departure") + ", " + Words.count(joins, "join")
                : moves.stream().map(Move::toString).collect(Collectors.joining(", "));
        return "round " + round + ": " + (moves.isEmpty() ? "no churn" : churn);
    }
}
