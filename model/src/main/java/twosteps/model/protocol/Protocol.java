package twosteps.model.protocol;

import twosteps.model.chance.Coins;

/**
 * One node's part in a distributed algorithm.
 *
 * @param <S> a node's state
 * @param <M> a message
 */
public interface Protocol<S, M> {
    /** The state of a node that has just joined and knows only its id. */
    S newcomer(int id);

    /** One node's round. A pure function: equal arguments give an equal step. */
    Step<S, M> step(S state, Inbox<M> inbox, Coins coins);
}
