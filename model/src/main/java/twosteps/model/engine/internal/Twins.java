package twosteps.model.engine.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Topology;
import twosteps.model.engine.Engine;

/**
 * Plays one seed twice with the same moves, and draws one secret afresh in the twin. While the adversary sees the same in
 * both, no strategy's moves can depend on that secret. It uses the swarm engine, where every overlay edge counts as used.
 */
public record Twins(Setup setup, IntFunction<List<Move>> moves) {
    /** The first round at whose start the adversary can tell the twins apart, and by what. */
    public record Difference(int round, String seenIn) {}

    /**
     * What a comparison came to.
     *
     * @param complete false if a break ended a twin too early
     */
    public record Comparison(Optional<Difference> difference, boolean complete) {}

    /**
     * Compares the views up to the start of a round.
     *
     * @param excused senders whose edges are left out of the last view
     */
    public Comparison compare(Secret secret, int lastRound, Set<Integer> excused) {
        Timeline one = Timeline.start(Engine.SWARM, new Setup(setup.parameters(), setup.variant(), setup.seed()));
        Timeline twin =
                Timeline.start(Engine.SWARM, new Setup(setup.parameters(), setup.variant(), setup.seed(), secret));
        for (int round = 0; !one.isOver() && !twin.isOver(); round++) {
            Optional<Difference> difference =
                    difference(one.observation(), twin.observation(), round == lastRound ? excused : Set.of());
            if (difference.isPresent() || round == lastRound) {
                return new Comparison(difference, true);
            }
            one = one.next(moves.apply(round));
            twin = twin.next(moves.apply(round));
        }
        return new Comparison(Optional.empty(), false);
    }

    /** The rest of an observation follows from the moves and from the adversary's own coins. */
    private static Optional<Difference> difference(Observation one, Observation twin, Set<Integer> excused) {
        return one.topology()
                .filter(edges -> differ(edges, twin.topology().orElseThrow(), excused))
                .map(edges -> "the edges of round " + edges.round())
                .or(() -> one.contents()
                        .filter(contents -> differ(contents, twin.contents().orElseThrow()))
                        .map(contents -> "the contents of round " + contents.round()))
                .map(seenIn -> new Difference(one.round(), seenIn));
    }

    private static boolean differ(Topology one, Topology twin, Set<Integer> excused) {
        return one.nodes().stream()
                .anyMatch(node ->
                        !excused.contains(node) && !one.recipientsOf(node).equals(twin.recipientsOf(node)));
    }

    private static boolean differ(Contents one, Contents twin) {
        return one.nodes().stream()
                .anyMatch(node -> !one.positionOf(node).equals(twin.positionOf(node))
                        || !one.slotsOf(node).equals(twin.slotsOf(node))
                        || !one.announcementsBy(node).equals(twin.announcementsBy(node))
                        || differ(one.tokensBy(node), twin.tokensBy(node)));
    }

    /** By index, so that hundreds of thousands of tokens a round need not be kept. */
    private static boolean differ(List<Contents.Token> one, List<Contents.Token> twin) {
        return one.size() != twin.size()
                || IntStream.range(0, one.size()).anyMatch(i -> !one.get(i).equals(twin.get(i)));
    }
}
