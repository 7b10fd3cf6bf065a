package twosteps.suite.adversaries;

import java.util.List;
import java.util.function.IntFunction;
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
        if (due.isEmpty()) {
            return List.of();
        }
        Plan plan = now.plan();
        IntFunction<List<Integer>> byName = name -> tactics.stream()
                .filter(tactic -> tactic.finesse().name() == name)
                .flatMap(tactic -> tactic.named(now).stream())
                .toList();
        due.forEach(tactic -> tactic.remove(now, plan, byName));
        due.forEach(tactic -> tactic.join(now, plan, byName));
        return plan.moves();
    }

    @Override
    public String toString() {
        return tactics.isEmpty()
                ? "do nothing"
                : tactics.stream().map(Tactic::toString).collect(Collectors.joining("; "));
    }
}
