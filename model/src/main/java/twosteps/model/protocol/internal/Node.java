package twosteps.model.protocol.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;

/**
 * A node at the end of a round. Only the id and the seat carry over; the rest is there for observers.
 *
 * @param seat present from the node's first CREATE on, which makes it a member
 * @param slots the nodes that it sponsored in this round
 * @param tokens the members whose tokens it held in this round
 * @param started the messages that it started in this round
 * @param heard how many nodes of the next overlay it heard of in this round
 */
public record Node(int id, Optional<Seat> seat, IntList slots, IntList tokens, List<Routed> started, int heard) {
    public static Node of(int id, Optional<Seat> seat) {
        return new Node(id, seat, IntList.of(), IntList.of(), List.of(), 0);
    }
}
