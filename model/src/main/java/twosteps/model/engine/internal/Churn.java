package twosteps.model.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import twosteps.model.churn.Move;
import twosteps.model.churn.Roster;
import twosteps.model.parameters.Parameters;

/**
 * The first step of a round, once the rules have accepted it.
 *
 * @param roster the nodes after the moves
 */
public record Churn(int round, Roster roster, List<Move> moves) {
    public static Churn beforeRoundZero(Parameters parameters) {
        return new Churn(-1, Roster.initial(parameters.initialNodes()), List.of());
    }

    /** Each host's joiners. */
    public Map<Integer, List<Integer>> joinersByHost() {
        Map<Integer, List<Integer>> joiners = new HashMap<>();
        for (Move move : moves) {
            if (move instanceof Move.Join join) {
                joiners.computeIfAbsent(join.host(), host -> new ArrayList<>()).add(join.node());
            }
        }
        return joiners;
    }
}
