package twosteps.model.lemmas.internal.events;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.churn.Move;
import twosteps.model.engine.Break;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.CloseCalls;
import twosteps.model.lemmas.internal.Count;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Recent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.lemmas.internal.bounds.FreshBounds;
import twosteps.model.lemmas.internal.bounds.GoodNodeBounds;
import twosteps.model.lemmas.internal.bounds.SwarmBounds;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.overlay.internal.Links;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Point;

/** What can be wrong with the overlay of a run. */
public final class OverlayEvents {
    private static final String CROWD = "round with at least half of the most fresh nodes";

    public static final Event<?> BREAKS = Event.of(
                    (trial, round) -> trial.noting("departure", has(Move.Leave.class, round))
                            .noting("join", has(Move.Join.class, round))
                            .failing(round.broken().map(Violation::of)),
                    "departure",
                    "join")
            .gauged(OverlayEvents::thinnestSwarm);

    public static final Event<?> SURVIVES = Event.inLastRound(round -> Trial.PASSED.failingIf(
            round.broken().isEmpty(), () -> round.violation("survived", "the overlay is still intact")));

    public static final Event<?> JOIN_IS_LOST = Event.of(
                    (trial, round) -> trial.noting("departure", has(Move.Leave.class, round))
                            .failing(brokenBy(round, Break.Kind.LOST_JOIN)),
                    "departure")
            .gauged(OverlayEvents::thinnestSwarm);

    /** Judges the last handover that a run reaches. Nobody hears of a lost JOIN, so that break fails it too. */
    public static final Event<?> HANDOVER_GAP = Event.of(
                    (trial, round) -> (round.world().overlays().isHandover() ? handover(round) : trial)
                            .failing(brokenBy(round, Break.Kind.LOST_JOIN)),
                    "handover")
            .gauged(OverlayEvents::thinnestSide);

    /** The same in one-step, where every round is a handover and a gap is a break. */
    public static final Event<?> EDGE_IS_UNKNOWN = Event.of(
                    (trial, round) -> trial.noting(
                                    "handover", round.world().overlays().isLastRound())
                            .failing(brokenBy(round, Break.Kind.LOST_JOIN, Break.Kind.MISSING_EDGE)),
                    "handover")
            .gauged(OverlayEvents::thinnestSwarm);

    public static final Event<?> A_ROUND_WITH_CHURN_FAILS = Event.of(
            (trial, round) -> round.number() < round.parameters().bootstrap()
                            || trial.failure().isPresent()
                    ? trial
                    : trial.noting(CROWD, 2L * round.freshNodes().size() >= FreshBounds.mostFresh(round.parameters()))
                            .failing(routableAndSponsored(round).failure()),
            CROWD);

    private OverlayEvents() {}

    static Trial thinnestSwarm(Trial soFar, Round round) {
        return soFar.approaching(
                new CloseCalls.Gauge("live nodes in a swarm", 1, true),
                round,
                round.world().fewestLiveInASwarm());
    }

    private static Trial thinnestSide(Trial soFar, Round round) {
        Placement listed = round.overlay().placement();
        return soFar.approaching(
                new CloseCalls.Gauge("live nodes on a side of a swarm", 1, true),
                round,
                Windows.fewest(
                        listed,
                        round.overlay().geometry().swarmRadius(),
                        entry -> round.roster().contains(listed.node(entry))));
    }

    /** In the first overlay, at a point whose swarm and right half both cross 0/1. */
    public static Event<?> wrongSize(BiFunction<Lds, Point, Swarm> counted) {
        return Event.of((trial, round) -> {
            if (round.number() > 0) {
                return trial;
            }
            int size = counted.apply(round.overlay(), Point.ZERO.plus(-1)).size();
            long spare = spareWithinLemma6(size, round.parameters());
            return trial.approaching(
                            new CloseCalls.Gauge("nodes to spare within the sizes of Lemma 6", 0, true), round, (double)
                                    spare)
                    .failingIf(
                            spare < 0, () -> round.violation("wrong-size", Words.count(size, "node") + " are near 0"));
        });
    }

    /** The nodes next to a fixed point of the last overlay are a uniform draw, as long as the adversary cannot see them. */
    public static Stream<Count> goodNodesNextToZero(Recent rounds) {
        Round round = rounds.now();
        Placement listed = round.overlay().placement();
        IntPredicate isLive = entry -> round.roster().contains(listed.node(entry));
        if (!round.isLast() || IntStream.range(0, listed.size()).allMatch(isLive)) {
            return Stream.empty();
        }
        long drawn = Math.min(GoodNodeBounds.leastDrawn(round.parameters()), listed.size());
        return Stream.of(new Count(OptionalInt.empty(), (double)
                IntStream.range(0, (int) drawn).filter(isLive).count()));
    }

    /**
     * The introducers of the last handover that stay for so many rounds. The pair is the next overlay's middle node and its leftmost neighbour by the first link, which shares the least with it.
     */
    public static Stream<Count> introducersStaying(int wait, Recent rounds) {
        return rounds.before(wait).stream()
                .filter(then -> then.world().overlays().isHandover()
                        && rounds.now().number() + 2 >= then.parameters().rounds())
                .flatMap(then -> {
                    Lds next = then.world().overlays().ahead().lds();
                    int middle = next.placement().size() / 2;
                    Point one = next.placement().position(middle);
                    return next
                            .placement()
                            .within(Links.arc(
                                    next.geometry(),
                                    then.parameters()
                                            .overlay()
                                            .links(then.parameters().lambda())
                                            .get(0),
                                    one))
                            .positions()
                            .stream()
                            .limit(1)
                            .map(other -> Count.of(next.placement().node(middle), (double)
                                    then.overlay().viewFrom(one).toMap().entrySet().stream()
                                            .filter(member ->
                                                    rounds.now().roster().contains(member.getKey())
                                                            && next.hasEdge(other, member.getValue()))
                                            .count()));
                });
    }

    /** The overlay is complete, and each side of each swarm has the size of Lemma 6 and over 14/17 live nodes. */
    public static Trial routable(Round round) {
        Placement listed = round.overlay().placement();
        int[] liveBefore = Windows.countBefore(listed, entry -> round.roster().contains(listed.node(entry)));
        long few = SwarmBounds.tooFew(round.parameters());
        long many = SwarmBounds.tooMany(round.parameters());
        Trial[] trial = {Trial.of(brokenBy(round, Break.Kind.LOST_JOIN, Break.Kind.MISSING_EDGE))};
        long[] leastSpare = {Long.MAX_VALUE};
        Windows.slide(listed, round.overlay().geometry().swarmRadius(), (first, size, starts) -> {
            int live = liveBefore[first + size] - liveBefore[first];
            long spare = Math.min(Math.min(size - few, many - size), live - 14L * size / 17) - 1;
            leastSpare[0] = Math.min(leastSpare[0], spare);
            trial[0] = trial[0].failingIf(
                    spare < 0,
                    () -> round.violation(
                            "not-routable",
                            "a side of a swarm lists " + Words.count(size, "node") + ", " + live + " of them live"));
        });
        return trial[0].approaching(
                new CloseCalls.Gauge("nodes that a routable side of a swarm can spare", 0, true), round, (double)
                        leastSpare[0]);
    }

    public static Trial routableAndSponsored(Round round) {
        return routable(round)
                .failingIf(
                        !Sponsorships.allAreSponsored(round),
                        () -> round.violation("few-sponsors", "a fresh node has fewer than δ/2 sponsors"));
    }

    private static long spareWithinLemma6(int size, Parameters parameters) {
        return Math.min(size - SwarmBounds.tooFew(parameters), SwarmBounds.tooMany(parameters) - size) - 1;
    }

    private static Trial handover(Round round) {
        return Trial.PASSED
                .noting("handover", true)
                .failingIf(
                        round.world().hasHandoverGap(),
                        () -> round.violation(
                                "unheard-join", "a live member has not heard of a node whose neighbourhood it is in"));
    }

    private static Optional<Violation> brokenBy(Round round, Break.Kind... kinds) {
        return round.broken()
                .filter(broken -> List.of(kinds).contains(broken.kind()))
                .map(Violation::of);
    }

    private static boolean has(Class<? extends Move> kind, Round round) {
        return round.moves().stream().anyMatch(kind::isInstance);
    }
}
