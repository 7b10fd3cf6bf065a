package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Topology;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Breaks;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Connects;
import twosteps.model.engine.internal.DerivedContents;
import twosteps.model.engine.internal.DerivedTopology;
import twosteps.model.engine.internal.Overlays;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.protocol.internal.Routed;

/**
 * A world without node states or copies. It has two shortcuts: JOINs are not traced, and tokens are drawn from their
 * law, while a computed bound on any loss is negligible. Everything else is exactly as in the reference engine. The large engine is this world with other JOINs and pools. */
public final class SwarmWorld implements World {
    private final Setup setup;
    private final Churn churn;
    private final Overlays overlays;
    private final Past past;
    private final Joins joins;
    private final Sponsorship sponsorship;
    private final double neglected;

    private SwarmWorld(
            Setup setup,
            Churn churn,
            Overlays overlays,
            Past past,
            Joins joins,
            Sponsorship sponsorship,
            double neglected) {
        this.setup = setup;
        this.churn = churn;
        this.overlays = overlays;
        this.past = past;
        this.joins = joins;
        this.sponsorship = sponsorship;
        this.neglected = neglected;
    }

    public static SwarmWorld start(Setup setup) {
        return start(setup, Levels.FEW, EscortedJoins.NONE, WholePools::none);
    }

    public static SwarmWorld startLarge(Setup setup) {
        Levels upToASwarm = Levels.reaching(Math.min(
                setup.parameters().maxNodes(),
                2 * setup.parameters().halfSwarm().doubleValue()));
        return start(setup, upToASwarm, SpotCheckedJoins.NONE, roster -> ThinnedPools.none(setup, roster));
    }

    private static SwarmWorld start(Setup setup, Levels levels, Joins joins, Function<Roster, Sponsorship> care) {

        Churn churn = Churn.beforeRoundZero(setup.parameters());
        return new SwarmWorld(
                setup,
                churn,
                Overlays.initial(setup),
                Past.empty(setup.parameters(), levels),
                joins,
                care.apply(churn.roster()),
                0);
    }

    private boolean isLarge() {
        return sponsorship instanceof ThinnedPools;
    }

    @Override
    public SwarmWorld next(Churn next) {
        int round = next.round();

        Overlays known = overlays.next(round);
        Past longer = past.then(stage(next, known));
        Sponsorship care = sponsorship.next(setup, longer, next);
        Seating seating = care.seating();
        Joins inFlight = joins.next(setup, longer, seating);
        Overlays listed =
                known.announcing(round, () -> announced(longer.newest().members(), seating.seated(), next.roster()));
        return new SwarmWorld(
                setup,
                next,
                listed,
                longer,
                inFlight,
                care,
                Math.min(1, neglected + inFlight.neglected() + care.neglected()));
    }

    private Stage stage(Churn next, Overlays known) {
        int round = next.round();
        Members members = new Members(known.current(), next.roster());
        BlindSpots viewGaps = round == 0
                ? BlindSpots.NONE
                : overlays.isHandover()
                        ? Handover.unintroduced(past.newest())
                        : past.newest().viewGaps();
        BlindSpots aheadGaps = known.isHandover()
                ? Handover.unheard(past.newest().members(), known.ahead().placement(), joins.partialHolders())
                : viewGaps;
        return new Stage(
                round, members, known.ahead().lds(), known.isHandover(), viewGaps, aheadGaps, setup.nodeCoins(round));
    }

    private static IntList announced(Members members, IntList seated, Roster roster) {
        IntList nodes = new IntArrayList(members.count() + seated.size());
        for (int number = 0; number < members.count(); number++) {
            nodes.add(members.node(number));
        }
        seated.intStream()
                .filter(node -> !roster.contains(node) || members.listing().entryOf(node) < 0)
                .forEach(nodes::add);
        return nodes;
    }

    @Override
    public Churn churn() {
        return churn;
    }

    @Override
    public Overlays overlays() {
        return overlays;
    }

    @Override
    public Optional<Break> broken() {
        if (round() < 0) {
            return Optional.empty();
        }
        return joins.lost().or(() -> missingEdges().min(Breaks.ORDER)).or(sponsorship::unsponsored);
    }

    private Stream<Break> missingEdges() {
        return overlays.isLastRound() && !overlays.isHandover()
                ? OneStepEdges.missing(past.newest().members(), overlays.ahead(), joins.partialHolders(), round())
                : past.newest().viewGaps().missingEdges(roster(), round());
    }

    @Override
    public Topology topology() {
        return new DerivedTopology(round(), overlays, sponsorship.seating(), sponsorship.connects());
    }

    @Override
    public Contents contents() {
        boolean showsTokens = !isLarge() || Harvest.areReadTooLate(setup.parameters());
        return new DerivedContents(setup, round(), overlays.current(), sponsorship.lastingSeating(), showsTokens);
    }

    @Override
    public IntFunction<IntList> sponsors() {
        return sponsorship.sponsors().orElseGet(World.super::sponsors);
    }

    @Override
    public Optional<Predicate<Routed>> delivery() {
        return Optional.<Predicate<Routed>>of(message -> {
                    Members now = past.newest().members();
                    int holders = new Tracer(past, setup.parameters())
                            .holders(message, round())
                            .cardinality();
                    return holders > 0 && holders == now.countLive(now.lds().swarm(message.target()));
                })
                .filter(traced -> isLarge());
    }

    @Override
    public IntList tokensOf(int node) {
        return sponsorship.tokensOf(node);
    }

    @Override
    public IntList connectsFor(int node) {
        return Connects.membersFor(node, sponsorship.connects());
    }

    @Override
    public int fewestLiveInASwarm() {
        return past.fewestLive().orElseGet(World.super::fewestLiveInASwarm);
    }

    @Override
    public boolean hasHandoverGap() {
        return overlays.isHandover() && past.newest().aheadGaps().affectAnyOf(roster());
    }

    @Override
    public double neglected() {
        return neglected;
    }
}
