package twosteps.model.protocol;

import java.util.List;

/**
 * What reaches a node at the start of a round.
 *
 * @param messages every copy that was sent to it in the round before, in the order of the senders' ids
 * @param joiners the nodes that join through it in this round
 */
public record Inbox<M>(int round, List<M> messages, List<Integer> joiners) {}
