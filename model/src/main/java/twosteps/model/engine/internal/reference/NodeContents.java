package twosteps.model.engine.internal.reference;

import java.util.List;
import java.util.Optional;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Started;
import twosteps.model.protocol.internal.Node;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.ring.Point;

/** The contents of a round, read off the nodes' states. */
final class NodeContents implements Contents {
    private final int round;
    private final Roster roster;
    private final List<Node> states;

    NodeContents(int round, Roster roster, List<Node> states) {
        this.round = round;
        this.roster = roster;
        this.states = states;
    }

    @Override
    public int round() {
        return round;
    }

    @Override
    public List<Integer> nodes() {
        return roster.nodes();
    }

    @Override
    public Optional<Point> positionOf(int node) {
        return state(node).seat().map(Seat::position);
    }

    @Override
    public List<Integer> slotsOf(int node) {
        return state(node).slots();
    }

    @Override
    public List<Announcement> announcementsBy(int node) {
        return Started.announcements(state(node).started());
    }

    @Override
    public List<Token> tokensBy(int node) {
        return Started.tokens(state(node).started());
    }

    private Node state(int node) {
        return roster.contains(node) ? states.get(roster.indexOf(node)) : Node.of(node, Optional.empty());
    }
}
