package twosteps.model.engine.internal.reference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.engine.Break;
import twosteps.model.internal.Ids;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Node;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Seat;

/** Finds what went wrong in a round by looking at the nodes from outside. Nothing that it sees reaches a node. */
public record Referee(Network<Node, Message> before, Network<Node, Message> now, int round) {
    /** JOINs that were sent in the previous round and reached no live node. */
    public Stream<Break> lostJoins() {
        Map<Routed, Boolean> isHeld = new HashMap<>();
        before.forEachSend(
                message -> message instanceof Routed routed && routed.isJoin(),
                (join, recipients) -> isHeld.compute(
                        (Routed) join,
                        (key, held) -> Objects.equals(held, true) || recipients.anyMatch(now.roster()::contains)));
        return isHeld.entrySet().stream()
                .filter(join -> !join.getValue())
                .map(join -> new Break(
                        Break.Kind.LOST_JOIN,
                        round,
                        join.getKey().cargo().serial(),
                        join.getKey().sender(),
                        join.getKey().startRound()));
    }

    /** Edges of the overlay, between live nodes, that their owner does not know. */
    public Stream<Break> missingEdges(Lds overlay) {
        Placement listed = overlay.placement();
        return IntStream.range(0, listed.size())
                .filter(entry -> now.roster().contains(listed.node(entry)))
                .boxed()
                .flatMap(entry -> missingEdgesOf(
                        now.state(listed.node(entry)),
                        overlay.viewFrom(listed.position(entry)),
                        now.roster()::contains));
    }

    private Stream<Break> missingEdgesOf(Node node, Placement due, IntPredicate counts) {
        Placement known = node.seat().map(Seat::view).orElse(Placement.EMPTY);
        return IntStream.range(0, due.size())
                .filter(entry -> counts.test(due.node(entry)))
                .filter(entry -> known.entryOf(due.node(entry), due.position(entry)) < 0)
                .mapToObj(entry -> new Break(Break.Kind.MISSING_EDGE, round, node.id(), due.node(entry)));
    }

    /** The same in one-step, where edges lead into the next overlay. Nobody there has been seen to leave, so every one counts. */
    public Stream<Break> missingEdges(Placement members, Lds next) {
        return IntStream.range(0, members.size())
                .filter(entry -> now.roster().contains(members.node(entry)))
                .boxed()
                .flatMap(entry -> {
                    Node node = now.state(members.node(entry));
                    Placement due = next.viewFrom(members.position(entry));
                    return due.size() == 0
                            ? Stream.of(new Break(Break.Kind.MISSING_EDGE, round, node.id(), -1))
                            : missingEdgesOf(node, due, other -> true);
                });
    }

    /** Fresh nodes that joined in an earlier round and are in nobody's slots. */
    public Stream<Break> unsponsoredNodes() {
        IntSet sponsored = new IntOpenHashSet();
        now.states().forEach(node -> sponsored.addAll(node.slots()));
        return now.states().stream()
                .filter(node -> node.seat().isEmpty() && before.roster().contains(node.id()))
                .filter(node -> !sponsored.contains(node.id()))
                .map(node -> {
                    boolean asked = connectsFor(node.id(), before).intStream().anyMatch(now.roster()::contains);
                    return new Break(
                            asked ? Break.Kind.FULL_SLOTS : Break.Kind.FORGOTTEN_NODE, round, node.id(), node.id());
                });
    }

    /** Whom the CONNECTs for a node went to in a round. */
    public static IntList connectsFor(int node, Network<Node, Message> network) {
        IntList members = new IntArrayList();
        network.forEachSend(
                message -> message instanceof Message.Connect connect && connect.node() == node,
                (connect, recipients) -> recipients.forEach(members::add));
        return Ids.sorted(members);
    }
}
