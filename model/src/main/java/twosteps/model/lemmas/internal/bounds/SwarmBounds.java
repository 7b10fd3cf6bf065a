package twosteps.model.lemmas.internal.bounds;

import java.util.List;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Fractions;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.parameters.Parameters;

/**
 * Bounds on what happens to any of the infinitely many sides of swarms in one overlay. A side changes only when one of
 * its ends passes a node, so a union over the nodes covers them all.
 */
public final class SwarmBounds {
    /** The sum over the number of departed nodes is cut into at most so many blocks. */
    private static final int BLOCKS = 128;

    private SwarmBounds() {}

    /** ρ. */
    public static double radius(Parameters parameters) {
        return Math.min(0.5, parameters.halfSwarm().divide(parameters.nodes()).doubleValue());
    }

    /** Lemma 6 allows a side more nodes than this. */
    public static long tooFew(Parameters parameters) {
        return Fractions.floor(parameters.halfSwarm().divide(2));
    }

    /** Lemma 6 allows a side fewer nodes than this. */
    public static long tooMany(Parameters parameters) {
        return Fractions.ceil(parameters.halfSwarm().multiply(2));
    }

    /** How many values a sample's offset has. */
    public static long offsets(Parameters parameters) {
        return Fractions.floor(parameters.halfSwarm().multiply(2)) + 1;
    }

    /** Lemma 6, for so many sides of one swarm. */
    public static Bound wrongSize(int sides, Parameters parameters) {
        Binomial count = new Binomial(parameters.nodes(), sides * radius(parameters));
        long few = tooFew(parameters);
        long many = tooMany(parameters);
        return Bound.exactly(
                        Bound.whp(parameters).times(2),
                        new Bound.Term("the arc has at most " + Words.count(few, "node"), count.atMost(few)),
                        new Bound.Term("the arc has at least " + Words.count(many, "node"), count.atLeast(many)))
                .by("No adversary is needed. Each of the " + Words.count(parameters.nodes(), "node")
                        + " takes a uniform position, so the arc of "
                        + (sides == 2 ? "a swarm, which reaches cλ/n to both sides," : "one side of a swarm")
                        + " holds " + Words.number(count.mean()) + " of them on average.");
    }

    public static Bound.Term someSideHasAtMost(long count, Parameters parameters) {
        long good = ListedNodes.worst(parameters).good();
        return new Bound.Term(
                "a side of some swarm has "
                        + (count == 0 ? "no live node" : "at most " + Words.count(count, "live node")),
                new Binomial(good - 1, radius(parameters)).atMost(count).times((double) good));
    }

    static Bound.Term someSwarmIsEmpty(Parameters parameters) {
        long good = ListedNodes.worst(parameters).good();
        return new Bound.Term(
                "some swarm is empty",
                new Binomial(good - 1, 2 * radius(parameters)).atMost(0).times((double) good));
    }

    public static Bound.Term someSideHasAtLeast(long count, Parameters parameters) {
        long all = ListedNodes.worst(parameters).all();
        return new Bound.Term(
                "a side of some swarm lists at least " + Words.count(count, "node"),
                new Binomial(all - 1, radius(parameters)).atLeast(count - 1).times((double) all));
    }

    /** Lemma 6 for all sides at once. */
    static List<Bound.Term> someSideHasTheWrongSize(Parameters parameters) {
        return List.of(
                someSideHasAtMost(tooFew(parameters), parameters), someSideHasAtLeast(tooMany(parameters), parameters));
    }

    /** At most 14/17 are live when there are at most 14/3 live nodes for each departed one. */
    static Bound.Term someSideIsDepleted(Parameters parameters) {
        ListedNodes listed = ListedNodes.worst(parameters);
        Binomial live = new Binomial(listed.good() - 1, radius(parameters));
        Binomial departed = new Binomial(listed.bad(), radius(parameters));
        long hopeless = (long) (live.mean() * 3 / 14) + 1;
        long width = hopeless / BLOCKS + 1;
        LogProbability oneSide = LogProbability.ZERO;
        long least = 0;
        for (; least < hopeless; least += width) {
            LogProbability block = width == 1 ? departed.exactly(least) : departed.atLeast(least);
            // One more than the block's largest count, for the node at the end of the side.
            oneSide = oneSide.plus(block.times(live.atMost((least + width) * 14 / 3)));
        }
        return new Bound.Term(
                "at most 14/17 of a side of some swarm are live",
                oneSide.plus(departed.atLeast(least)).times(listed.all() + 1.0));
    }
}
