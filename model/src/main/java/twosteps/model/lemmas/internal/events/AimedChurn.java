package twosteps.model.lemmas.internal.events;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.churn.Move;
import twosteps.model.engine.internal.Listing;
import twosteps.model.internal.Ids;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.CloseCalls;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Recent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.bounds.FreshBounds;
import twosteps.model.lemmas.internal.bounds.SwarmBounds;
import twosteps.model.overlay.Placement;
import twosteps.model.ring.Arc;

/** Whether one adversary's departures look aimed. Each event also measures their hits, against those of chance. */
public final class AimedChurn {
    private static final double MOST_DIGITS = 1e9;
    private static final String STRIKE = "round with several departures";
    private static final String DEPARTURE = "departure while nodes are fresh";

    public static final Event<?> AT_A_SWARM = Event.of(AimedChurn::atASwarm, STRIKE);

    public static final Event<?> AT_SPONSORS = Event.following(
            new Past(Recent.NONE, TokenSenders.NONE),
            (past, round) -> new Past(past.rounds().then(round), past.senders().then(round)),
            AimedChurn::atSponsors,
            DEPARTURE);

    private AimedChurn() {}

    private record Past(Recent rounds, TokenSenders senders) {}

    private static Trial atASwarm(Trial soFar, Round round) {
        Listing listing = round.world().overlays().current();
        int[] leavers = round.moves().stream()
                .filter(move -> move instanceof Move.Leave && listing.entryOf(move.node()) >= 0)
                .mapToInt(Move::node)
                .toArray();
        if (leavers.length < 2) {
            return soFar;
        }
        Placement left = Placement.of(leavers, node -> listing.positionOf(node).orElseThrow());
        long width = 2 * round.overlay().geometry().swarmRadius();
        IntSummaryStatistics following = IntStream.range(0, left.size())
                .map(entry ->
                        left.within(Arc.rightOf(left.position(entry), width)).size() - 1)
                .summaryStatistics();
        double length = 2 * SwarmBounds.radius(round.parameters());
        LogProbability byChance = new Binomial(leavers.length - 1, length).atLeast(following.getMax());
        return surprised(soFar, byChance, leavers.length, round)
                .noting(STRIKE, true)
                .adding((double) following.getSum(), length * leavers.length * (leavers.length - 1))
                .failingIf(
                        isImplausible(byChance, leavers.length, round),
                        () -> round.violation(
                                "aimed",
                                (following.getMax() + 1) + " of " + leavers.length + " departures are in one swarm"));
    }

    private static Trial atSponsors(Trial soFar, Past past, Round round) {
        Optional<TokenSenders.Start> oldest = past.senders().ofTokensThatArrived(3, round);
        if (oldest.isEmpty() || round.moves().isEmpty()) {
            return soFar;
        }
        Round before = past.rounds().before(1).orElseThrow();
        // These members sent tokens in every round whose tokens are in use, so nothing tells them apart.
        List<Integer> alike = oldest.orElseThrow().senders().stream()
                .filter(before.roster()::contains)
                .toList();
        IntPredicate isAlike = Ids.among(alike);
        IntPredicate hasLeft = Ids.among(alike.stream()
                .filter(member -> !round.roster().contains(member))
                .toList());
        long leavers =
                round.moves().stream().filter(move -> isAlike.test(move.node())).count();
        return Trial.fold(soFar, leavers == 0 ? List.of() : before.freshNodes(), (trial, node) -> {
            int asked = Ids.count(before.askedFor(node), isAlike);
            int gone = Ids.count(before.askedFor(node), hasLeft);
            Hypergeometric byChance = new Hypergeometric(alike.size(), leavers, asked);
            LogProbability soMany = gone > 1 ? byChance.atLeast(gone) : LogProbability.ONE;
            return surprised(trial, soMany, FreshBounds.mostFresh(round.parameters()), round)
                    .noting(DEPARTURE, true)
                    .adding(gone, byChance.mean())
                    .failingIf(
                            isImplausible(soMany, FreshBounds.mostFresh(round.parameters()), round),
                            () -> round.violation(
                                    "aimed",
                                    "fresh node " + node + " loses " + gone + " of " + asked + " sponsors at once"));
        });
    }

    /** A surprise of d digits has the probability 10⁻ᵈ. */
    private static Trial surprised(Trial soFar, LogProbability byChance, long occasionsPerRound, Round round) {
        // Rounds differ in their occasions, so these are part of the surprise and not of its limit.
        double digits = -byChance.times(
                        (double) occasionsPerRound * round.parameters().rounds())
                .log10();
        return soFar.approaching(
                new CloseCalls.Gauge(
                        "digits of surprise at the departures",
                        -Bound.falseAlarm(round.parameters()).log10(),
                        false),
                round,
                Math.min(MOST_DIGITS, Math.max(0, digits)));
    }

    private static boolean isImplausible(LogProbability byChance, long occasionsPerRound, Round round) {
        return byChance.times((double) occasionsPerRound * round.parameters().rounds())
                        .compareTo(Bound.falseAlarm(round.parameters()))
                <= 0;
    }
}
