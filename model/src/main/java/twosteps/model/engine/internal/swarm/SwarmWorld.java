package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.Optional;
import twosteps.model.BadInputException;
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
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.protocol.Variant;

/**
 * A world without node states or copies. It has two shortcuts: JOINs are not traced, and tokens are drawn from their
 * law, while a computed bound on any loss is negligible. Everything else is exactly as in the reference engine.
 */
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
        if (setup.variant() != Variant.NONE) {
            throw new BadInputException("the variant " + setup.variant().key() + " runs on the reference engine only");
        }
        Churn churn = Churn.beforeRoundZero(setup.parameters());
        Past past = Past.empty(setup.parameters());
        return new SwarmWorld(
                setup, churn, Overlays.initial(setup), past, Joins.NONE, Sponsorship.none(churn.roster()), 0);
    }

    @Override
    public SwarmWorld next(Churn next) {
        int round = next.round();

        Overlays known = overlays.next(round);
        Past longer = past.then(stage(next, known));
        Sponsorship care = sponsorship.next(setup, longer, next);
        Joins inFlight = joins.next(setup, longer, care.slots());
        Overlays listed =
                round % 2 == 0 ? known.announcing(announced(longer.newest().members(), care, next.roster())) : known;
        return new SwarmWorld(
                setup, next, listed, longer, inFlight, care, neglected + inFlight.neglected() + care.neglected());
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

    private static IntList announced(Members members, Sponsorship care, Roster roster) {
        IntList nodes = new IntArrayList(members.count() + care.sponsored().size());
        for (int number = 0; number < members.count(); number++) {
            nodes.add(members.node(number));
        }
        care.sponsored()
                .intStream()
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
        return joins.lost()
                .or(() ->
                        past.newest().viewGaps().missingEdges(roster(), round()).min(Breaks.ORDER))
                .or(sponsorship::unsponsored);
    }

    @Override
    public Topology topology() {
        return new DerivedTopology(round(), overlays, sponsorship.slots(), sponsorship.connects());
    }

    @Override
    public Contents contents() {
        return new DerivedContents(setup, round(), overlays.current(), sponsorship.slots());
    }

    @Override
    public IntList tokensOf(int node) {
        return IntLists.unmodifiable(sponsorship.pools().getOrDefault(node, IntList.of()));
    }

    @Override
    public IntList connectsFor(int node) {
        return Connects.membersFor(node, sponsorship.connects());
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
