package twosteps.suite.claims.internal.fresh;

import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.internal.Words;

/** Lemma 28: half of a fresh node's connections go to members that stay. */
public final class GoodConnections {
    /** Why the lemma needs τ to be far above δ. Stored witnesses name it. */
    public static final Calculated STARVED = new Calculated(
            "With δ = τ, a node gets fewer than δ/2 tokens in all.",
            Preset.PAPER.parameters(),
            GoodConnections::starved);

    static final Definition CLAIM = Definition.holding(
                    "good-connections",
                    "Lemma 28",
                    "Half of the connections are good",
                    "fresh-nodes.md",
                    "Only 13n/16 senders need stay, fewer than the proof takes. The text just before the lemma asks for τ/100 ≥ (φ+1)δ.",
                    new Statement(
                            "If every fresh node has had δ/2 sponsors so far, each asks at least δ/2 good members, which stay for two more rounds, except with probability 1/n^k.",
                            Hypothesis.OF_FRESH_NODES,
                            BlindChurn.calculated(
                                    "The binomial tail of the tokens and the hypergeometric tail of those that stay, for each fresh node and each gift.",
                                    GoodConnections::bound),
                            Care.fitting(Care.Promise.CONNECTIONS, GoodConnections::fromAgeTwo),
                            Care.inEveryRound(Care.Promise.CONNECTIONS),
                            Care.inEveryRound(Care.Promise.GIFTS)))
            .given("distinct-tokens", "connections-hidden", "connect-uniform");

    private GoodConnections() {}

    static Bound bound(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters), FreshBounds.spoiledGift(parameters))
                .times((double) FreshBounds.mostFresh(parameters), "joiners")
                .or(fromAgeTwo(parameters).terms());
    }

    /** If every side has a third as many nodes as there are offsets, at most three offsets pick each of the δ sponsors. */
    private static Bound starved(Parameters parameters) {
        long offsets = SwarmBounds.offsets(parameters);
        double reach = Math.min(1, 3 * SwarmBounds.radius(parameters) / offsets / 4);
        Binomial tokens =
                new Binomial(Math.min(1L << 53, (long) parameters.maxNodes() * parameters.tokensPerRound()), reach);
        boolean beyondReach = tokens.trials() == 1L << 53 || FreshBounds.mostFresh(parameters) == 0;
        return Bound.unless(
                Bound.whp(parameters),
                SwarmBounds.someSideHasAtMost((offsets + 2) / 3 - 1, parameters),
                new Bound.Term(
                        "the node gets at least " + Words.count(FreshBounds.enoughSponsors(parameters), "token"),
                        beyondReach ? LogProbability.ONE : tokens.atLeast(FreshBounds.enoughSponsors(parameters))));
    }

    private static Bound fromAgeTwo(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters), FreshBounds.fewGoodConnections(parameters))
                .times((double) FreshBounds.mostFresh(parameters), "fresh nodes")
                .or(FreshBounds.samplingFails(parameters));
    }
}
