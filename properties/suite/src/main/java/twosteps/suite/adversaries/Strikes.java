package twosteps.suite.adversaries;

import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Topology;
import twosteps.model.design.internal.Calendar;

/** What the adversaries that aim at a swarm have in common. */
final class Strikes {
    private Strikes() {}

    /** An overlay's last round is the last chance to use what is known of it, and the knowledge is newest then. */
    static boolean isDue(Observation now) {
        return calendar(now).startsOverlay(now.round() + 1) && hasFullBudget(now);
    }

    static Calendar calendar(Observation now) {
        return new Calendar(now.parameters().scheme(), now.parameters().lambda());
    }

    static boolean hasFullBudget(Observation now) {
        return now.plan().budget()
                >= Math.max(1, now.parameters().nodes() - now.parameters().minVeterans());
    }

    /** The nodes around a random one, the closest first, as far as the visible edges tell. */
    static IntStream aroundARandomNode(Topology edges, Coins coins) {
        return edges
                .sharingSendersWith(edges.nodes().get(coins.below(edges.nodes().size())))
                .stream()
                .mapToInt(Integer::intValue);
    }

    /** Removes nodes in order, until the budget is spent. */
    static List<Move> remove(Observation now, IntStream targets) {
        Plan plan = now.plan();
        targets.takeWhile(node -> plan.budget() > 0).forEachOrdered(plan::remove);
        return plan.moves();
    }
}
