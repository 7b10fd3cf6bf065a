package twosteps.suite.claims.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.internal.Secret;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Twins;
import twosteps.model.engine.internal.World;
import twosteps.model.protocol.internal.Timetable;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Follows a run, and then plays twins of it to see whether a secret shows while it is in use. */
public final class TwinRuns implements Watch.Watcher<TwinRuns> {
    private static final String SECRET = "secret in use";
    private static final Watch<TwinRuns> WATCH = TwinRuns::new;

    public static final Sampled OF_POSITIONS = check(
            "Twin runs make the same moves, and one draws the positions of an overlay afresh. All that the adversary may see must be equal until that overlay is given up.",
            "redrawing an overlay changes nothing that the adversary sees in time",
            TwinRuns::positions);

    public static final Sampled OF_CONNECTIONS = check(
            "Twin runs make the same moves, and one draws afresh the tokens that decide whom fresh nodes ask in a round. All that the adversary may see must be equal for two more rounds, except for the hosts' own edges in the last.",
            "redrawing whom fresh nodes ask changes nothing that the adversary sees in time",
            TwinRuns::connections);

    private final Setup setup;
    private final Map<Integer, List<Move>> moves = new HashMap<>();
    private final IntList roundsWithFreshNodes = new IntArrayList();
    private int lastRound;

    private TwinRuns(Setup setup) {
        this.setup = setup;
    }

    private static Sampled check(String method, String passing, Function<TwinRuns, Trial> judge) {
        return new Sampled(
                "twins",
                method,
                Ground.LAB,
                new Event<>(WATCH, (parameters, run) -> judge.apply(run)),
                new Standard.Never(3, passing),
                List.of(SECRET));
    }

    /** Twins cost as much as the rounds that they play, so a long run has its secret in the first two windows of churn. */
    @Override
    public void see(World world) {
        if (world.round()
                <= setup.parameters().bootstrap() + 2 * setup.parameters().window()) {
            lastRound = world.round();
            moves.put(lastRound, world.churn().moves());
            if (world.freshNodes().stream().anyMatch(node -> world.roster().age(node, lastRound) >= 2)) {
                roundsWithFreshNodes.add(lastRound);
            }
        }
    }

    /** The initial overlay is no secret for long, so it must be given up before churn begins. */
    private Trial positions() {
        int bootstrap = setup.parameters().bootstrap();
        int firstNew = setup.parameters().lambda() + 2;
        if (bootstrap < 2 * firstNew && bootstrap <= lastRound) {
            return judge(new Secret.Positions(0), bootstrap, Set.of(), "the positions in the initial overlay");
        }
        return choose(IntStream.rangeClosed(Math.max(firstNew, bootstrap / 2), (lastRound - 1) / 2))
                .map(overlay -> judge(
                        new Secret.Positions(overlay),
                        2 * overlay + 1,
                        Set.of(),
                        "the positions in overlay " + overlay))
                .orElse(Trial.PASSED);
    }

    /** A member that is a host draws from the same round's tokens a round sooner, so its edges show a round sooner. */
    private Trial connections() {
        int travel = new Timetable(setup.parameters().lambda()).dilation() + 1;
        return choose(roundsWithFreshNodes.intStream().filter(round -> round >= travel && round + 2 <= lastRound))
                .map(round -> judge(
                        new Secret.Tokens(round - travel),
                        round + 2,
                        hostsIn(round - 1),
                        "the members that fresh nodes ask in round " + round))
                .orElse(Trial.PASSED);
    }

    private Set<Integer> hostsIn(int round) {
        return moves.getOrDefault(round, List.of()).stream()
                .filter(Move.Join.class::isInstance)
                .map(join -> ((Move.Join) join).host())
                .collect(Collectors.toSet());
    }

    private Optional<Integer> choose(IntStream candidates) {
        int[] all = candidates.toArray();
        return all.length == 0
                ? Optional.empty()
                : Optional.of(all[setup.coins("twin").below(all.length)]);
    }

    private Trial judge(Secret secret, int lastUse, Set<Integer> excused, String what) {
        Twins.Comparison comparison = new Twins(setup, Schedule.of(moves)).compare(secret, lastUse, excused);
        return Trial.of(comparison
                        .difference()
                        .map(seen -> Failure.inRound(
                                Math.max(seen.round(), setup.parameters().bootstrap()),
                                "exposed",
                                seen.seenIn() + " give away " + what + ", which must stay hidden through round "
                                        + lastUse)))
                .noting(SECRET, comparison.complete());
    }

    @Override
    public TwinRuns result() {
        return this;
    }
}
