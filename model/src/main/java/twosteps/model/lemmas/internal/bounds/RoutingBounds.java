package twosteps.model.lemmas.internal.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.chance.internal.tails.Occupancy;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Announcing;
import twosteps.model.protocol.internal.LastSend;
import twosteps.model.ring.Point;

/**
 * Bounds on the loss of a message. The induction keeps h live holders: their r·h copies are balls, and the next swarm's
 * nodes are bins. Any h gives a valid bound, so several are tried.
 */
public final class RoutingBounds {
    private RoutingBounds() {}

    /** Lemma 14. */
    public static Bound oneMessageLost(Parameters parameters) {
        return Bound.atMost(parameters, messageLost(parameters));
    }

    /** Theorem 11. */
    public static Bound someMessageLost(Parameters parameters) {
        return Bound.atMost(
                parameters,
                List.of(anyLost((double) parameters.maxNodes() * parameters.tokensPerRound(), "messages", parameters)));
    }

    /** Lemma 18. */
    public static Bound sampleFails(Parameters parameters) {
        return lawOutOfRange(parameters)
                .or(List.of(new Bound.Term("routing loses the sample", Bound.sum(messageLost(parameters)))));
    }

    /** The range of Lemma 18 holds if every side of a swarm has from a tenth as many nodes as there are offsets to as many. */
    public static Bound lawOutOfRange(Parameters parameters) {
        long offsets = SwarmBounds.offsets(parameters);
        Bound sides = Bound.atMost(
                parameters,
                List.of(
                        SwarmBounds.someSideHasAtMost((offsets + 9) / 10 - 1, parameters),
                        SwarmBounds.someSideHasAtLeast(offsets + 1, parameters)));
        return SwarmBounds.radius(parameters) / offsets >= 0.25 / parameters.nodes()
                ? sides
                : sides.or(List.of(new Bound.Term("one offset is worth less than 1/(4n)", LogProbability.ONE)));
    }

    /** One given message does not reach every live node of its target's swarm, or there is none. */
    public static List<Bound.Term> messageLost(Parameters parameters) {
        ListedNodes listed = ListedNodes.worst(parameters);
        double mean = 2 * SwarmBounds.radius(parameters) * listed.good();
        return LongStream.concat(
                        LongStream.of(1, 2, 3),
                        LongStream.rangeClosed(1, 6).map(eighths -> (long) (mean * eighths / 8)))
                .filter(live -> live > 0)
                .distinct()
                .boxed()
                .flatMap(live -> LongStream.of(1, (live + 3) / 4, (live + 1) / 2)
                        .distinct()
                        .mapToObj(holders -> losesHolders(parameters, listed, live, holders)))
                .min(Comparator.comparing(Bound::sum))
                .orElseThrow();
    }

    /** The ways in which a message has fewer than so many holders at some step, if swarms are to have so many live nodes. */
    public static List<Bound.Term> losesHolders(Parameters parameters, ListedNodes listed, long live, long holders) {
        double length = 2 * SwarmBounds.radius(parameters);
        // The trajectory ends up to 2^-λ from its target. Holders in that sliver are not counted on, nor is the sender.
        double sliver = Math.min(length, (double) LastSend.sliver(parameters) / Point.RING);
        LogProbability thin = new Binomial(listed.good() - 1, length - sliver).atMost(live - 1);
        Binomial departed = new Binomial(listed.bad(), length);
        Binomial astray = new Binomial(listed.good(), sliver);
        long mostDeparted = rarelyExceeded(departed, thin.times(0.125));
        long mostAstray = rarelyExceeded(astray, thin.times(0.125));
        long useless = mostDeparted + mostAstray + 1;
        return Stream.of(
                        new Bound.Term("a swarm has fewer than " + Words.count(live, "live node"), thin),
                        new Bound.Term(
                                "a swarm lists more than " + Words.count(useless, "other node"),
                                departed.atLeast(mostDeparted + 1).plus(astray.atLeast(mostAstray + 1))),
                        new Bound.Term(
                                "the copies of " + Words.count(holders, "holder") + " reach fewer live nodes than that",
                                new Occupancy(holders * parameters.copiesPerHop(), live + useless, live)
                                        .atMost(holders - 1)))
                .map(term -> term.times(parameters.scheme().dilation(parameters.lambda()), "steps"))
                .toList();
    }

    /** Any of so many messages is lost. */
    public static Bound.Term anyLost(double messages, String kind, Parameters parameters) {
        return new Bound.Term("routing loses it", Bound.sum(messageLost(parameters))).times(messages, kind);
    }

    /** Any JOIN of one round is lost: those for each member, and δ times as many for each other node. */
    public static Bound.Term joinLost(Parameters parameters) {
        ListedNodes listed = ListedNodes.worst(parameters);
        return anyLost(
                (listed.all() + (double) listed.bad() * parameters.connections())
                        * Announcing.joinsForANode(parameters),
                "JOINs",
                parameters);
    }

    /** The smallest count that is exceeded with at most this probability. */
    private static long rarelyExceeded(Binomial law, LogProbability rarely) {
        long low = 0;
        long high = law.trials();
        while (low < high) {
            long middle = (low + high) / 2;
            if (law.atLeast(middle + 1).compareTo(rarely) <= 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
