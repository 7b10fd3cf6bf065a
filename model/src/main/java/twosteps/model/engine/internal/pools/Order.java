package twosteps.model.engine.internal.pools;

/**
 * What one node needs from its pool in a round.
 *
 * @param passedOn the probability that a given token, which arrived a round ago, was passed on to it
 * @param kept the probability that it gets and keeps a given token that arrives now
 * @param draws how many times it draws δ members
 */
public record Order(int node, double passedOn, double kept, int draws) {}
