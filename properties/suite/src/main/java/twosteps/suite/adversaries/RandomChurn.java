package twosteps.suite.adversaries;

import java.util.List;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Roster;
import twosteps.model.parameters.Parameters;

/**
 * Removes random nodes and refills the network to κn. It tries twice the pace that can be kept up, so the churn rule
 * is what holds it back, and every window's budget is spent.
 */
final class RandomChurn implements Adversary {
    @Override
    public List<Move> moves(Observation now) {
        Parameters parameters = now.parameters();
        long perWindow = 2L * (parameters.maxNodes() - parameters.minVeterans());
        long pace = (perWindow + parameters.window() - 1) / parameters.window();
        Roster roster = now.roster();
        Plan plan = now.plan();
        for (int draw = 0; draw < pace; draw++) {
            plan.remove(roster.node(now.coins().at(draw).below(roster.size())));
        }
        return plan.joinAnywhere(plan.room()).moves();
    }
}
