package twosteps.suite.attacks;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import twosteps.model.BadInputException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Topology;
import twosteps.model.engine.internal.Churn;

/** The ids that each live node could know, if every message told all that its sender knows. It holds for any protocol. */
final class Knowledge {
    private final Map<Integer, BitSet> known = new HashMap<>();
    private Map<Integer, BitSet> inFlight = new HashMap<>();

    Knowledge(Roster initial) {
        for (int node : initial.nodes()) {
            known.put(node, new BitSet());
            of(node).set(0, initial.size());
        }
    }

    /** Plays a round: its churn, the arrival of what was in flight, and its sends. */
    void after(Churn churn, Topology edges, String protocol) {
        known.keySet().removeIf(node -> !churn.roster().contains(node));
        for (Move move : churn.moves()) {
            if (move instanceof Move.Join join) {
                known.put(join.node(), new BitSet());
                of(join.node()).set(join.node());
                of(join.host()).set(join.node());
            }
        }
        known.forEach((node, ids) -> ids.or(inFlight.getOrDefault(node, new BitSet())));
        inFlight = new HashMap<>();
        known.forEach((sender, ids) -> {
            for (int recipient : edges.recipientsOf(sender)) {
                if (recipient < 0 || !ids.get(recipient)) {
                    throw new BadInputException("in round " + churn.round() + " of " + protocol + ", node " + sender
                            + " sends to node " + recipient + ", whose id it cannot know");
                }
                inFlight.computeIfAbsent(recipient, key -> new BitSet()).or(ids);
            }
        });
    }

    /** Whether a node is live, can know no other live node, and no live node can know it or is about to learn of it. */
    boolean isolates(int node) {
        return known.containsKey(node)
                && inFlight.getOrDefault(node, new BitSet()).stream()
                        .noneMatch(other -> other != node && known.containsKey(other))
                && known.keySet().stream()
                        .filter(other -> other != node)
                        .noneMatch(other -> of(node).get(other)
                                || of(other).get(node)
                                || inFlight.getOrDefault(other, new BitSet()).get(node));
    }

    private BitSet of(int node) {
        return Objects.requireNonNull(known.get(node));
    }
}
