package twosteps.suite.adversaries;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;

/** Adversaries that look at nothing but the ages of the nodes. */
final class Habits {
    private Habits() {}

    static List<Move> oldestFirst(Observation now) {
        Plan plan = now.plan();
        for (int node : Tactic.Order.OLDEST.of(now, now.coins())) {
            if (plan.budget() > 0) {
                plan.remove(node);
            }
        }
        return plan.joinAnywhere(plan.room()).moves();
    }

    static List<Move> burst(Observation now) {
        Plan plan = now.plan();
        if (now.round() == now.parameters().bootstrap() + now.parameters().window()) {
            Tactic.Order.RANDOM.of(now, now.coins()).forEach((int node) -> plan.remove(node));
        }
        return plan.joinAnywhere(plan.room()).moves();
    }

    /** A plan declines what the budget does not cover, and young nodes cost nothing. */
    static List<Move> replaceFresh(Observation now) {
        Plan plan = now.plan();
        Tactic.Order.YOUNGEST.of(now, now.coins()).forEach((int node) -> plan.remove(node));
        return plan.joinAnywhere(plan.room()).moves();
    }

    /** A node hosts one joiner at the age of two and leaves at three, so a third of the spare room is filled each round. */
    static List<Move> chain(Observation now) {
        Plan plan = now.plan();
        IntList youngest = Tactic.Order.YOUNGEST.of(now, now.coins());
        youngest.intStream()
                .filter(node -> now.roster().age(node, now.round()) == 3)
                .forEach(plan::remove);
        int links = Math.max(1, (now.parameters().maxNodes() - now.parameters().nodes()) / 3);
        for (int host : youngest) {
            links -= links > 0 && plan.joinVia(host).isPresent() ? 1 : 0;
        }
        return plan.moves();
    }
}
