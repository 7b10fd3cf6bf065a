package twosteps.suite.attacks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Topology;
import twosteps.model.parameters.Parameters;

/** The three attacks. All replace the initial nodes as fast as the budget allows; two also cut off a victim meanwhile. */
final class Siege implements Adversary {
    private final Attack attack;
    private final List<Move> moves = new ArrayList<>();

    /** The attack's own nodes, which host nobody else. The last one is the victim. */
    private final List<Integer> agents = new ArrayList<>();

    private int nextId = -1;

    Siege(Attack attack) {
        this.attack = attack;
    }

    OptionalInt victim() {
        return agents.size() < 2 ? OptionalInt.empty() : OptionalInt.of(agents.get(agents.size() - 1));
    }

    static boolean initialNodesRemain(Roster roster, Parameters parameters) {
        return roster.node(0) < parameters.initialNodes();
    }

    @Override
    public List<Move> moves(Observation now) {
        int since = now.round() - now.parameters().bootstrap();
        nextId = Math.max(nextId, now.parameters().initialNodes());
        moves.clear();
        if (since < 0) {
            return List.of();
        }
        Plan plan = now.plan();
        int reserve = 0;
        if (attack == Attack.NO_ZERO_LATE) {
            silence(now, since, plan);
            // The proof forgets that the victim's contacts cost budget too.
            reserve = (now.parameters().nodes() - now.parameters().minVeterans()) / 3;
        } else if (attack == Attack.NO_INSTANT_JOIN) {
            extendChain(now, plan);
        }
        // A newcomer that the victim could hear of would outlast the turnover, so that waits until the victim is cut
        // off.
        if (attack == Attack.FULL_TURNOVER || since > 3) {
            for (int node = 0; node < now.parameters().initialNodes() && plan.budget() > reserve; node++) {
                remove(node, plan);
            }
        }
        refill(now, plan);
        return List.copyOf(moves);
    }

    /** A host joins, and two rounds later the victim. The host goes with all that it told, and so does anyone whom the victim calls. */
    private void silence(Observation now, int since, Plan plan) {
        if (since == 0 || since == 2) {
            addAgent(since == 0 ? 0 : agents.get(0));
        } else if (since > 2) {
            Topology edges = now.currentTopology();
            int victim = victim().orElseThrow();
            agents.stream()
                    .flatMap(agent -> edges.recipientsOf(agent).stream())
                    .filter(node -> node != victim)
                    .forEach(node -> remove(node, plan));
            remove(agents.get(0), plan);
        }
    }

    /** Each node hosts the next in the round after it joins, and leaves before any answer can reach it. */
    private void extendChain(Observation now, Plan plan) {
        boolean goesOn = initialNodesRemain(now.roster(), now.parameters());
        if (agents.size() >= 2) {
            remove(agents.get(agents.size() - 2), plan);
        }
        if (goesOn) {
            addAgent(agents.isEmpty() ? 0 : agents.get(agents.size() - 1));
        }
    }

    private void addAgent(int host) {
        agents.add(nextId);
        moves.add(new Move.Join(nextId++, host));
    }

    private void remove(int node, Plan plan) {
        if (plan.remove(node)) {
            moves.add(new Move.Leave(node));
        }
    }

    private void refill(Observation now, Plan plan) {
        int missing = now.parameters().nodes()
                - now.roster().size()
                + moves.stream()
                        .mapToInt(move -> move instanceof Move.Leave ? 1 : -1)
                        .sum();
        plan.hosts().stream()
                .filter(host -> !agents.contains(host))
                .flatMap(host -> Collections.nCopies(now.parameters().joinersPerHost(), host).stream())
                .limit(Math.max(0, missing))
                .forEachOrdered(host -> moves.add(new Move.Join(nextId++, host)));
    }
}
