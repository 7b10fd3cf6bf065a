import java.util.List;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Topology;

/** Removes the nodes that share the most senders with one node, since those lie close together. It needs late=1. */
public class Neighbours implements Adversary {
    @Override
    public List<Move> moves(Observation now) {
        Plan plan = now.plan();
        if (now.round() % 2 == 1 && plan.budget() > 0 && now.topology().isPresent()) {
            Topology edges = now.topology().get();
            edges.sharingSendersWith(edges.nodes().get(0)).stream()
                    .limit(plan.budget())
                    .forEach(plan::remove);
        }
        return plan.moves();
    }
}
