package twosteps.suite.adversaries;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.Draws;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Roster;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.internal.Clue;
import twosteps.suite.adversaries.internal.Finesse;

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
 * @param finesse clues, names and conditions, which the hunt's moves have. Its type is internal.
 */
public record Tactic(
        int delay, int period, int eighths, Order first, int senders, Order hosts, boolean fills, Finesse finesse) {
    public Tactic(int delay, int period, int eighths, Order first, int senders, Order hosts, boolean fills) {
        this(delay, period, eighths, first, senders, hosts, fills, Finesse.NONE);
    }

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
        return (since == 0 || (since > 0 && period > 0 && since % period == 0))
                && (!finesse.onlyOnFullBudget() || Strikes.hasFullBudget(now));
    }

    /** The joiners of its last turn. Ages tell them, so nothing has to be remembered. */
    List<Integer> named(Observation now) {
        int sinceFirst = now.round() - now.parameters().bootstrap() - delay;
        int age = period == 0 ? sinceFirst : (sinceFirst - 1) % period + 1;
        return sinceFirst < 1
                ? List.of()
                : now.roster().nodes().stream()
                        .filter(node -> now.roster().age(node, now.round()) == age)
                        .limit(finesse.joiners())
                        .toList();
    }

    void remove(Observation now, Plan plan, IntFunction<List<Integer>> byName) {
        Parameters parameters = now.parameters();
        long left = ((long) (parameters.maxNodes() - parameters.minVeterans()) * eighths + 7) / 8;
        if (left <= 0) {
            return;
        }
        List<Integer> subjects =
                finesse.about() == 0 ? first.of(now, now.coins().named("targets")) : byName.apply(finesse.about());
        boolean intersects = senders != 0 && finesse.clue() == Clue.NONE;
        for (int node : intersects
                ? commonRecipients(now, subjects)
                : finesse.clue().follow(subjects, now).toList()) {
            boolean isSpared = finesse.onlyVeterans()
                    && now.roster().contains(node)
                    && now.roster().age(node, now.round()) < parameters.window();
            left -= left > 0 && !isSpared && plan.remove(node) ? 1 : 0;
        }
    }

    /** Senders that share no recipient with those before them are passed over. */
    private List<Integer> commonRecipients(Observation now, List<Integer> order) {
        List<Integer> common = List.of();
        int found = 0;
        for (int i = 0; i < order.size() && found < senders && now.topology().isPresent(); i++) {
            List<Integer> recipients = now.topology().orElseThrow().recipientsOf(order.get(i));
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

    void join(Observation now, Plan plan, IntFunction<List<Integer>> byName) {
        int spare = fills ? 0 : now.parameters().maxNodes() - now.parameters().nodes();
        int enough = Math.max(0, Math.min(spare, plan.room()) - finesse.joiners());
        List<Integer> willing =
                finesse.via() == 0 ? hosts.of(now, now.coins().named("joins")) : byName.apply(finesse.via());
        for (int host : willing) {
            boolean accepted = true;
            while (accepted && plan.room() > enough) {
                accepted = plan.joinVia(host).isPresent();
            }
        }
    }

    @Override
    public String toString() {
        String when = (period == 0 ? "in" : period == 1 ? "every round from" : "every " + period + " rounds from")
                + " round B+" + delay + (finesse.onlyOnFullBudget() ? ", if the budget is full" : "");
        String via = " via " + (finesse.via() == 0 ? hosts.word() + " hosts" : Finesse.letter(finesse.via()))
                + (finesse.name() == 0 || finesse.joiners() == 0 ? "" : ", named " + Finesse.letter(finesse.name()));
        String adding = fills
                ? "fill up"
                : finesse.joiners() > 0
                        ? "add " + Words.count(finesse.joiners(), eighths == 0 ? "node" : "more node")
                        : "replace them";
        return when + ", "
                + (eighths == 0 && (fills || finesse.joiners() > 0)
                        ? ""
                        : "remove " + whom() + " (up to " + eighths + "/8 of a window's churn"
                                + (finesse.onlyVeterans() ? ", none younger than a window" : "") + ") and ")
                + adding + via;
    }

    private String whom() {
        String name = finesse.about() == 0 ? "" : Finesse.letter(finesse.about());
        if (senders != 0 && finesse.clue() == Clue.NONE) {
            return "the nodes that " + senders + " " + (name.isEmpty() ? first.word() + " " : "")
                    + (senders == 1 ? "sender" : "senders") + (name.isEmpty() ? "" : " of " + name)
                    + (senders == 1 ? "" : " all") + " sent to";
        }
        String unnamed = finesse.clue().needsOneSubject()
                ? (first == Order.RANDOM ? "a " : "the ") + first.word() + " node"
                : first.word() + " nodes";
        return finesse.clue().about(name.isEmpty() ? unnamed : name);
    }
}
