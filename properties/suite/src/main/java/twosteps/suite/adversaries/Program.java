package twosteps.suite.adversaries;

import java.util.List;
import java.util.stream.Collectors;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;

/** An adversary made of tactics. It keeps no state, and stays legal when tactics are dropped or changed. */
public record Program(List<Tactic> tactics) implements Adversary {
    public Program {
        tactics = List.copyOf(tactics);
    }

    @Override
    public List<Move> moves(Observation now) {
        List<Tactic> due = tactics.stream().filter(tactic -> tactic.isDue(now)).toList();
        Plan plan = now.plan();
        due.forEach(tactic -> tactic.remove(now, plan));
        due.forEach(tactic -> tactic.join(now, plan));
        return plan.moves();
    }

    @Override
    public String toString() {
        return tactics.isEmpty()
                ? "do nothing"
                : tactics.stream().map(Tactic::toString).collect(Collectors.joining("; "));
    }
}
