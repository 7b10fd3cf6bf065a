package twosteps.model.engine.internal.reference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import java.util.stream.Stream;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Topology;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Breaks;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Listing;
import twosteps.model.engine.internal.Overlays;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Started;
import twosteps.model.engine.internal.World;
import twosteps.model.protocol.internal.FullProtocol;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Node;
import twosteps.model.ring.Point;

/** A world in which every node runs the protocol on its own state and inbox, and every copy is delivered. */
public record ReferenceWorld(
        Setup setup, Churn churn, Overlays overlays, Network<Node, Message> network, Optional<Break> broken)
        implements World {

    public static ReferenceWorld start(Setup setup) {
        Churn churn = Churn.beforeRoundZero(setup.parameters());
        Overlays overlays = Overlays.initial(setup);
        return new ReferenceWorld(setup, churn, overlays, seated(churn.roster(), overlays.current()), Optional.empty());
    }

    /** The paper assumes that the nodes start in a complete overlay. */
    private static Network<Node, Message> seated(Roster roster, Listing overlay) {
        return Network.of(roster, node -> Node.of(node, overlay.seatOf(node)));
    }

    @Override
    public ReferenceWorld next(Churn next) {
        int round = next.round();
        FullProtocol protocol = new FullProtocol(setup.parameters(), setup.variant(), setup.hash());
        Overlays known = overlays.next(round);
        Network<Node, Message> now = network.next(
                protocol,
                next,
                setup.nodeCoins(round),
                node -> known.current().positionOf(node).orElse(Point.ZERO).units());
        Overlays listed = known.announcing(round, () -> announcedBy(now));
        Referee referee = new Referee(network, now, round);
        Optional<Break> firstBreak = referee.lostJoins()
                .min(Breaks.ORDER)
                .or(() -> missingEdges(referee, listed).min(Breaks.ORDER))
                .or(() -> referee.unsponsoredNodes().min(Breaks.ORDER));
        return new ReferenceWorld(setup, next, listed, now, firstBreak);
    }

    private static Stream<Break> missingEdges(Referee referee, Overlays overlays) {
        return overlays.isLastRound() && !overlays.isHandover()
                ? referee.missingEdges(
                        overlays.current().placement(), overlays.ahead().lds())
                : referee.missingEdges(overlays.current().lds());
    }

    private static IntList announcedBy(Network<Node, Message> network) {
        return IntArrayList.toList(network.states().stream()
                .flatMap(node -> Started.announcements(node.started()).stream())
                .mapToInt(Contents.Announcement::node)
                .distinct());
    }

    @Override
    public Topology topology() {
        return network.topology(round());
    }

    @Override
    public Contents contents() {
        return new NodeContents(round(), roster(), network.states());
    }

    @Override
    public IntList tokensOf(int node) {
        return roster().contains(node) ? network.state(node).tokens() : IntList.of();
    }

    @Override
    public IntList connectsFor(int node) {
        return Referee.connectsFor(node, network);
    }

    @Override
    public boolean hasHandoverGap() {
        return overlays.isHandover()
                && network.states().stream()
                        .anyMatch(node -> node.seat()
                                .filter(seat ->
                                        overlays.ahead().lds().entriesWithEdgeTo(seat.position()).length > node.heard())
                                .isPresent());
    }
}
