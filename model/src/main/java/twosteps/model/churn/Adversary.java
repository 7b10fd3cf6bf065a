package twosteps.model.churn;

import java.util.List;

/**
 * Decides who leaves and who joins. It is asked at the start of every round, the bootstrap included, so that it can
 * watch before it may move. Each run gets its own instance, which may remember what it has seen.
 */
@FunctionalInterface
public interface Adversary {
    /** This round's moves. Those made through {@link Observation#plan()} are always legal. */
    List<Move> moves(Observation now);
}
