package twosteps.suite.claims.internal.fresh;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Follows every fresh node's tokens, connections and sponsors, for the three lemmas that promise enough of each. */
final class Care implements Watch.Watcher<Care> {
    static final String OCCASION = "fresh node with sponsors";

    /** One node is fresh at a time, and it gets so few tokens that it often has none. */
    static final Ground SCARCE =
            Ground.small(Ground.Kind.REAL, "c=2,r=16,delta=2,tau=10,alpha=1/128,kappa=1,rounds=36");

    private static final Watch<Care> WATCH = Care::new;

    enum Promise {
        TOKENS,
        CONNECTIONS,
        GIFTS,
        SPONSORS
    }

    /** Members of which δ/2 must still be live in a later round. */
    private record Pending(Promise promise, int node, IntList members, int dueRound, boolean isFirst) {}

    private final Parameters parameters;
    private final Map<Promise, Trial> onFirstOccasion = new EnumMap<>(Promise.class);
    private final Map<Promise, Trial> onAnyOccasion = new EnumMap<>(Promise.class);
    private final Set<Promise> begun = EnumSet.noneOf(Promise.class);
    private final List<Pending> pending = new ArrayList<>();
    private IntSet wellSponsored = IntSet.of();
    private boolean allWellSponsoredSoFar = true;

    private Care(Setup setup) {
        parameters = setup.parameters();
    }

    /** A check that the first occasion of a run fails no more often than calculated. */
    static Sampled fitting(Promise promise, Function<Parameters, Bound> bound) {
        return new Sampled(
                "scarce",
                "Where tokens are scarce, the first occasion of a run must fail no more often than calculated.",
                SCARCE,
                new Event<>(WATCH, (parameters, care) -> care.onFirstOccasion.getOrDefault(promise, Trial.PASSED)),
                new Standard.Fits(400, bound),
                List.of(OCCASION));
    }

    static Sampled inEveryRound(Promise promise) {
        return new Sampled(
                promise == Promise.GIFTS ? "gifts" : "runs",
                "Whole runs fail if any fresh node " + (promise == Promise.GIFTS ? "of age 1 " : "")
                        + "falls short in any round.",
                Ground.LAB,
                new Event<>(WATCH, (parameters, care) -> care.onAnyOccasion.getOrDefault(promise, Trial.PASSED)),
                new Standard.Rarely(Bound::whpEachRound),
                List.of(OCCASION));
    }

    @Override
    public void see(World world) {
        List<Integer> fresh = world.freshNodes();
        if (!fresh.isEmpty() || !wellSponsored.isEmpty()) {
            follow(fresh, world);
        }
        boolean isOver = world.isLast(parameters);
        Predicate<Pending> isDue = each -> isOver || each.dueRound() == world.round();
        pending.stream().filter(isDue).forEach(each -> settle(each, world));
        pending.removeIf(isDue);
    }

    private void follow(List<Integer> fresh, World world) {
        Sponsors sponsors = new Sponsors(world);
        int round = world.round();
        for (int node : fresh) {
            if (wellSponsored.contains(node)) {
                int tokens = world.tokensOf(node).size();
                enter(
                        Promise.TOKENS,
                        begun.add(Promise.TOKENS),
                        tokens < FreshBounds.enoughTokens(parameters),
                        () -> Failure.inRound(
                                round,
                                "few-tokens",
                                "fresh node " + node + " holds " + Words.count(tokens, "distinct token")));
                pending.add(new Pending(
                        Promise.CONNECTIONS, node, world.connectsFor(node), round + 2, begun.add(Promise.CONNECTIONS)));
            }
            if (allWellSponsoredSoFar) {
                if (world.roster().age(node, round) == 1) {
                    pending.add(new Pending(Promise.GIFTS, node, world.connectsFor(node), round + 2, false));
                }
                // From the age of three on, a node's sponsors stem from tokens that its own sponsors gave it.
                boolean isFirst = world.roster().age(node, round) >= 3 && begun.add(Promise.SPONSORS);
                pending.add(new Pending(Promise.SPONSORS, node, sponsors.of(node), round + 1, isFirst));
            }
        }
        wellSponsored = new IntOpenHashSet(fresh.stream()
                .filter(node -> sponsors.of(node).size() >= FreshBounds.enoughSponsors(parameters))
                .toList());
        allWellSponsoredSoFar &= wellSponsored.size() == fresh.size();
    }

    private void settle(Pending due, World world) {
        long good = due.members().intStream().filter(world.roster()::contains).count();
        String noun = due.promise() == Promise.SPONSORS ? "sponsor" : "connection";
        enter(
                due.promise(),
                due.isFirst(),
                good < FreshBounds.enoughSponsors(parameters),
                () -> Failure.inRound(
                        world.round(),
                        "few-" + noun + "s",
                        "fresh node " + due.node() + " has " + Words.count(good, "good " + noun)));
    }

    private void enter(Promise promise, boolean isFirst, boolean fails, Supplier<Failure> how) {
        onAnyOccasion.put(
                promise,
                onAnyOccasion
                        .getOrDefault(promise, Trial.PASSED)
                        .noting(OCCASION, true)
                        .failingIf(fails, how));
        if (isFirst) {
            onFirstOccasion.put(promise, Trial.PASSED.noting(OCCASION, true).failingIf(fails, how));
        }
    }

    @Override
    public Care result() {
        return this;
    }
}
