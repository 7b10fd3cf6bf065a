package twosteps.model.lemmas.internal.events;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.churn.Move;
import twosteps.model.design.internal.Calendar;
import twosteps.model.engine.internal.Secret;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Twins;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Timetable;

/** The moves of a run, from which twins are played to see whether a secret shows while it is in use. */
public record TwinRuns(Optional<Setup> setup, List<List<Move>> moves, List<Integer> roundsWithFreshNodes) {
    private static final String SECRET = "secret in use";
    private static final Event.Fold<TwinRuns> FOLD =
            new Event.Fold<>(new TwinRuns(Optional.empty(), List.of(), List.of()), TwinRuns::then);

    public static final Event<?> POSITIONS_SHOW =
            FOLD.judged(run -> run.positions(run.setup.orElseThrow().parameters()), SECRET);
    public static final Event<?> CONNECTIONS_SHOW =
            FOLD.judged(run -> run.connections(run.setup.orElseThrow().parameters()), SECRET);

    /** Twins compare every edge, which the large engine is there to avoid. */
    public static boolean arePlayedBy(Event<?> event) {
        return event.fold().equals(FOLD);
    }

    /** Twins cost as much as the rounds that they play, so a long run has its secret in the first two windows of churn. */
    private TwinRuns then(Round round) {
        if (round.number()
                > round.parameters().bootstrap() + 2 * round.parameters().window()) {
            return this;
        }
        Stream<Integer> withFresh = Stream.of(round.number())
                .filter(now -> !Sponsorships.aged(2, Integer.MAX_VALUE, round).isEmpty());
        return new TwinRuns(
                Optional.of(round.setup()),
                Stream.concat(moves.stream(), Stream.of(round.moves())).toList(),
                Stream.concat(roundsWithFreshNodes.stream(), withFresh).toList());
    }

    /** The initial overlay is no secret for long, so it must be given up before churn begins. */
    private Trial positions(Parameters parameters) {
        int bootstrap = parameters.bootstrap();
        Calendar calendar = new Calendar(parameters.scheme(), parameters.lambda());
        if (bootstrap < calendar.bootstrap() && bootstrap < moves.size()) {
            return judge(new Secret.Positions(0), bootstrap, Set.of(), "the positions in the initial overlay");
        }
        return choose(IntStream.range(
                                Math.max(calendar.firstNewOverlay(), calendar.overlayIn(bootstrap)),
                                calendar.overlayIn(moves.size()))
                        .boxed())
                .map(overlay -> judge(
                        new Secret.Positions(overlay),
                        calendar.lastRoundOf(overlay),
                        Set.of(),
                        "the positions in overlay " + overlay))
                .orElse(Trial.PASSED);
    }

    /** A member that is a host draws from the same round's tokens a round sooner, so its edges show a round sooner. */
    private Trial connections(Parameters parameters) {
        int travel = Timetable.of(parameters).dilation() + 1;
        int inUse = parameters.scheme().roundsPerOverlay();
        return choose(roundsWithFreshNodes.stream().filter(round -> round >= travel && round + inUse < moves.size()))
                .map(round -> judge(
                        new Secret.Tokens(round - travel),
                        round + inUse,
                        hostsIn(round - 1),
                        "the members that fresh nodes ask in round " + round))
                .orElse(Trial.PASSED);
    }

    private Set<Integer> hostsIn(int round) {
        return moves.get(round).stream()
                .filter(Move.Join.class::isInstance)
                .map(join -> ((Move.Join) join).host())
                .collect(Collectors.toSet());
    }

    private Optional<Integer> choose(Stream<Integer> candidates) {
        return Optional.of(candidates.toList())
                .filter(all -> !all.isEmpty())
                .map(all -> all.get(setup.orElseThrow().coins("twin").below(all.size())));
    }

    private Trial judge(Secret secret, int lastUse, Set<Integer> excused, String what) {
        Twins.Comparison comparison = new Twins(setup.orElseThrow(), moves::get).compare(secret, lastUse, excused);
        int bootstrap = setup.orElseThrow().parameters().bootstrap();
        return Trial.of(comparison
                        .difference()
                        .map(seen -> new Violation(
                                "exposed",
                                OptionalInt.of(Math.max(seen.round(), bootstrap)),
                                seen.seenIn() + " give away " + what + ", which must stay hidden through round "
                                        + lastUse)))
                .noting(SECRET, comparison.complete());
    }
}
