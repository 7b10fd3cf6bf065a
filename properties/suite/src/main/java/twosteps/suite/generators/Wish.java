package twosteps.suite.generators;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import twosteps.model.chance.Coins;
import twosteps.model.churn.ChurnRules;
import twosteps.model.churn.Move;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;

/**
 * Some churn that a generated schedule would like to have. Every field shrinks towards 0.
 *
 * @param delay rounds after the bootstrap
 * @param growth how many more nodes join than leave; it may be negative
 * @param firstLeaver the roster number from which on nodes leave; a negative one counts back from the youngest
 * @param firstHost the same for the hosts
 */
record Wish(int delay, int leaves, int growth, int firstLeaver, int firstHost) {
    static Arbitrary<Wish> arbitrary(Parameters parameters) {
        int spare = parameters.maxNodes() - parameters.minVeterans();
        Arbitrary<Integer> count = Arbitraries.integers().between(0, spare);
        Arbitrary<Integer> place = Arbitraries.integers().between(-parameters.nodes(), parameters.nodes());
        // The last round has no moves, so that every joiner is seen at an age of at least one.
        int lastDelay = Math.max(0, parameters.rounds() - parameters.bootstrap() - 2);
        return Combinators.combine(
                        Arbitraries.integers().between(0, lastDelay),
                        count,
                        Arbitraries.integers().between(-spare, spare),
                        place,
                        place)
                .as(Wish::new);
    }

    static Schedule granted(List<Wish> wishes, Parameters parameters) {
        Map<Integer, List<Wish>> byRound = new TreeMap<>(
                wishes.stream().collect(Collectors.groupingBy(wish -> parameters.bootstrap() + wish.delay())));
        Map<Integer, List<Move>> moves = new HashMap<>();
        ChurnRules rules = new ChurnRules(parameters);
        Roster roster = Roster.initial(parameters.initialNodes());
        for (Map.Entry<Integer, List<Wish>> round : byRound.entrySet()) {
            Plan plan = new Plan(parameters, roster, round.getKey(), Coins.seeded(round.getKey()));
            // Departures first, so that it makes no difference how a round's churn is split into wishes.
            for (Wish wish : round.getValue()) {
                wish.remove(plan, roster);
            }
            for (Wish wish : round.getValue()) {
                wish.add(plan, roster, parameters);
            }
            moves.put(round.getKey(), plan.moves());
            roster = rules.apply(roster, round.getKey(), plan.moves());
        }
        return Schedule.of(moves);
    }

    private void remove(Plan plan, Roster roster) {
        for (int leave = 0; leave < leaves; leave++) {
            plan.remove(roster.node(Math.floorMod(firstLeaver + leave, roster.size())));
        }
    }

    private void add(Plan plan, Roster roster, Parameters parameters) {
        int joined = 0;
        for (long turn = 0;
                joined < leaves + growth && turn < (long) roster.size() * parameters.joinersPerHost();
                turn++) {
            int host = roster.node(Math.floorMod(firstHost + turn / parameters.joinersPerHost(), roster.size()));
            joined += plan.joinVia(host).isPresent() ? 1 : 0;
        }
    }
}
