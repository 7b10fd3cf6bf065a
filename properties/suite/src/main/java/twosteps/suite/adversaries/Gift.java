package twosteps.suite.adversaries;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;

/**
 * A host draws its joiners' gifts from the pool from which it also asks. So when its edges show, they name much of those
 * gifts, whose members are the joiners' sponsors just then.
 */
final class Gift implements Adversary {
    /** From this age on a node's pool is as large as it gets. */
    private static final int HOST_AGE = 4;

    private OptionalInt host = OptionalInt.empty();

    @Override
    public List<Move> moves(Observation now) {
        Plan plan = now.plan();
        if (host.isEmpty()) {
            if (Strikes.hasFullBudget(now)) {
                makeRoom(1, now, plan);
                host = plan.hosts().stream().findFirst().map(plan::joinVia).orElse(OptionalInt.empty());
            }
            return plan.moves();
        }
        int node = host.getAsInt();
        int sinceHosting = now.roster().age(node, now.round()) - HOST_AGE;
        if (sinceHosting == 0) {
            makeRoom(now.parameters().joinersPerHost(), now, plan);
            IntStream.range(0, now.parameters().joinersPerHost()).forEach(joiner -> plan.joinVia(node));
        } else if (sinceHosting > now.parameters().late()) {
            now.topology()
                    .ifPresent(edges -> edges.recipientsOf(node).stream()
                            .filter(asked ->
                                    now.roster().contains(asked) && now.roster().age(asked, now.round()) > sinceHosting)
                            .forEach(plan::remove));
            host = OptionalInt.empty();
        }
        return plan.moves();
    }

    private static void makeRoom(int joiners, Observation now, Plan plan) {
        now.roster().nodes().stream()
                .takeWhile(node -> plan.room() < joiners && plan.budget() > 0)
                .forEachOrdered(plan::remove);
    }
}
