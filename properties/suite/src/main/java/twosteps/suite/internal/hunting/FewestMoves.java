package twosteps.suite.internal.hunting;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.ChurnRules;
import twosteps.model.churn.Move;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;

/**
 * Drops moves from a schedule for as long as it still fails: large runs of them first, and at last each alone. Joins that
 * the rules force are made anew for each try, so they come and go with the removals that need them.
 */
public final class FewestMoves {
    private final Parameters parameters;
    private final Predicate<Schedule> fails;
    private final BooleanSupplier mayGoOn;
    private final int highestId;
    private List<Timed> wanted;
    private Schedule best;

    private record Timed(int round, Move move) {}

    public FewestMoves(Schedule failing, Parameters parameters, Predicate<Schedule> fails, BooleanSupplier mayGoOn) {
        this.parameters = parameters;
        this.fails = fails;
        this.mayGoOn = mayGoOn;
        best = failing;
        List<Timed> all = failing.byRound().entrySet().stream()
                .flatMap(round -> round.getValue().stream().map(move -> new Timed(round.getKey(), move)))
                .toList();
        // Joins seldom matter, and side by side they go at once.
        wanted = all.stream()
                .sorted(Comparator.comparing(each -> each.move() instanceof Move.Leave))
                .toList();
        highestId = Math.max(
                parameters.initialNodes() - 1, Lawful.highestId(all.stream().map(Timed::move)));
    }

    /** Whether it came to where no single move can be dropped. */
    public boolean search() {
        int joins = (int)
                wanted.stream().filter(each -> each.move() instanceof Move.Join).count();
        if (!wanted.isEmpty()
                && mayGoOn.getAsBoolean()
                && !drop(0, wanted.size())
                && joins > 0
                && mayGoOn.getAsBoolean()) {
            drop(0, joins);
        }
        int size = Math.max(1, Integer.highestOneBit(wanted.size()) / 2);
        while (true) {
            int before = wanted.size();
            for (int from = 0; from < wanted.size(); ) {
                if (!mayGoOn.getAsBoolean()) {
                    return false;
                }
                from += drop(from, Math.min(wanted.size(), from + size)) ? 0 : size;
            }
            if (size == 1 && wanted.size() == before) {
                return true;
            }
            size = Math.max(1, size / 2);
        }
    }

    private boolean drop(int from, int to) {
        List<Timed> rest = Stream.concat(wanted.subList(0, from).stream(), wanted.subList(to, wanted.size()).stream())
                .toList();
        Optional<Schedule> failing = lawful(rest)
                .filter(moves -> moves.moveCount() <= best.moveCount() && (moves.equals(best) || fails.test(moves)));
        failing.ifPresent(moves -> {
            best = moves;
            wanted = rest;
        });
        return failing.isPresent();
    }

    private Optional<Schedule> lawful(List<Timed> moves) {
        SortedMap<Integer, List<Move>> byRound = new TreeMap<>(moves.stream()
                .collect(Collectors.groupingBy(Timed::round, Collectors.mapping(Timed::move, Collectors.toList()))));
        ChurnRules rules = new ChurnRules(parameters);
        Roster roster = Roster.initial(parameters.initialNodes());
        int[] lastId = {highestId};
        try {
            for (Map.Entry<Integer, List<Move>> round : byRound.entrySet()) {
                Plan plan = new Plan(parameters, roster, round.getKey(), Coins.seeded(round.getKey()));
                round.setValue(Lawful.of(round.getValue(), plan, () -> lastId[0] = Math.incrementExact(lastId[0])));
                roster = rules.apply(roster, round.getKey(), round.getValue());
            }
        } catch (ArithmeticException noIdsLeft) {
            return Optional.empty();
        }
        return Optional.of(Schedule.of(byRound));
    }
}
