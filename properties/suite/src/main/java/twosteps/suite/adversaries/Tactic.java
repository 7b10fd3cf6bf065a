package twosteps.suite.adversaries;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.Draws;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Roster;
import twosteps.model.parameters.Parameters;

/**
 * One general move of a generated adversary. It chooses from the lawful observation and acts through a plan, so it is
 * legal whatever its fields are.
 *
 * @param delay rounds after the bootstrap until it first acts
 * @param period rounds between its turns, or 0 to act once
 * @param eighths how many nodes it tries to remove, in eighths of the most that a window allows
 * @param first the order in which it considers nodes
 * @param senders 0 to remove in that order; otherwise it removes nodes that so many senders all visibly sent to
 * @param hosts the order in which it tries hosts
 * @param fills whether it fills the network to κn, or only replaces what it must
 */
public record Tactic(int delay, int period, int eighths, Order first, int senders, Order hosts, boolean fills) {
    /** An order of the live nodes. */
    public enum Order {
        RANDOM,
        OLDEST,
        YOUNGEST;

        IntList of(Observation now, Coins coins) {
            Roster roster = now.roster();
            IntList nodes = new IntArrayList(roster.nodes());
            if (this == RANDOM) {
                return IntArrayList.wrap(Draws.distinct(nodes, nodes.size(), coins));
            }
            int sign = this == OLDEST ? -1 : 1;
            nodes.sort((int one, int other) ->
                    sign * Integer.compare(roster.age(one, now.round()), roster.age(other, now.round())));
            return nodes;
        }

        private String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    boolean isDue(Observation now) {
        int since = now.round() - now.parameters().bootstrap() - delay;
        return since == 0 || (since > 0 && period > 0 && since % period == 0);
    }

    void remove(Observation now, Plan plan) {
        Parameters parameters = now.parameters();
        long left = ((long) (parameters.maxNodes() - parameters.minVeterans()) * eighths + 7) / 8;
        IntList order = first.of(now, now.coins().named("targets"));
        for (int node : senders == 0 ? order : commonRecipients(now, order)) {
            left -= left > 0 && plan.remove(node) ? 1 : 0;
        }
    }

    /** Senders that share no recipient with those before them are passed over. */
    private List<Integer> commonRecipients(Observation now, IntList order) {
        List<Integer> common = List.of();
        int found = 0;
        for (int i = 0; i < order.size() && found < senders && now.topology().isPresent(); i++) {
            List<Integer> recipients = now.topology().orElseThrow().recipientsOf(order.getInt(i));
            List<Integer> narrowed = found == 0
                    ? recipients
                    : common.stream()
                            .filter(new HashSet<>(recipients)::contains)
                            .toList();
            if (!narrowed.isEmpty()) {
                common = narrowed;
                found++;
            }
        }
        return common;
    }

    void join(Observation now, Plan plan) {
        int spare = fills ? 0 : now.parameters().maxNodes() - now.parameters().nodes();
        for (int host : hosts.of(now, now.coins().named("joins"))) {
            boolean accepted = true;
            while (accepted && plan.room() > spare) {
                accepted = plan.joinVia(host).isPresent();
            }
        }
    }

    @Override
    public String toString() {
        String when = (period == 0 ? "in" : period == 1 ? "every round from" : "every " + period + " rounds from")
                + " round B+" + delay;
        String whom = senders == 0
                ? first.word() + " nodes"
                : "the nodes that " + senders + " " + first.word() + (senders == 1 ? " sender" : " senders all")
                        + " sent to";
        return when + ", remove " + whom + " (up to " + eighths + "/8 of a window's churn) and "
                + (fills ? "fill up" : "replace them") + " via " + hosts.word() + " hosts";
    }
}
