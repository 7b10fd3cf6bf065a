package twosteps.model.engine.internal.swarm;

import java.util.Set;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Slots;

/** Who has a use for tokens in a round: the hosts, and the live occupants of slots. */
record Demand(Roster roster, Slots slots, Set<Integer> hosts) {
    boolean isEmpty() {
        return slots.total() == 0 && hosts.isEmpty();
    }
}
