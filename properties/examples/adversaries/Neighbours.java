import java.util.List;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Topology;

/** Removes the nodes that two senders both sent to, since those lie close together. It needs late=1. */
public class Neighbours implements Adversary {
    @Override
    public List<Move> moves(Observation now) {
        Plan plan = now.plan();
        if (now.round() % 2 == 1 && plan.budget() > 0 && now.topology().isPresent()) {
            Topology edges = now.topology().get();
            List<Integer> first = edges.recipientsOf(edges.nodes().get(0));
            List<Integer> best = List.of();
            for (int sender : edges.nodes()) {
                List<Integer> common = edges.recipientsOf(sender).stream()
                        .filter(first::contains)
                        .toList();
                best = common.size() > best.size() && common.size() <= plan.budget() ? common : best;
            }
            best.forEach(plan::remove);
        }
        return plan.moves();
    }
}
