import java.util.List;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;

/** Gives a few hosts all the joiners that they may take, and removes those hosts in the next round. */
public class Crowding implements Adversary {
    private List<Integer> hosts = List.of();

    @Override
    public List<Move> moves(Observation now) {
        Plan plan = now.plan();
        hosts.forEach(plan::remove);
        hosts = plan.hosts().stream().limit(4).toList();
        for (int host : hosts) {
            for (int joiner = 0; joiner < now.parameters().joinersPerHost(); joiner++) {
                plan.joinVia(host);
            }
        }
        return plan.moves();
    }
}
