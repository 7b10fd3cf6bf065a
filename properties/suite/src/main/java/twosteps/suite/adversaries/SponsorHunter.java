package twosteps.suite.adversaries;

import java.util.List;
import java.util.OptionalInt;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;

/** A fresh node sends nothing but CONNECTs, so its edges name its sponsors. */
final class SponsorHunter implements Adversary {
    private OptionalInt prey = OptionalInt.empty();

    @Override
    public List<Move> moves(Observation now) {
        Plan plan = now.plan();
        if (prey.isEmpty()
                || now.roster().age(prey.getAsInt(), now.round())
                        >= now.parameters().window()) {
            prey.ifPresent(plan::remove);
            List<Integer> hosts = plan.hosts();
            prey = hosts.isEmpty() ? OptionalInt.empty() : plan.joinVia(hosts.get(0));
        } else {
            now.topology()
                    .ifPresent(edges -> edges.recipientsOf(prey.getAsInt()).stream()
                            .filter(node -> node != prey.getAsInt())
                            .forEach(plan::remove));
        }
        return plan.joinAnywhere(plan.room()).moves();
    }
}
