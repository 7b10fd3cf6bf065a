package twosteps.suite.claims.internal.fresh;

import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.parameters.Parameter;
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
final class GoodConnections {
    private static final String TEXT =
            "Each fresh node that had δ/2 sponsors asks at least δ/2 members that stay for two more rounds, except with probability 1/n^k";
    private static final Parameters PAPER = Preset.PAPER.parameters();

    static final Definition CLAIM = Definition.erratum(
            "good-connections",
            "Lemma 28",
            "Half of the connections are good",
            "fresh-nodes.md",
            "Nothing keeps δ below τ, and a node gets only about τ/4 tokens. Also, only 13n/16 senders need stay, fewer than the proof takes.",
            new Statement(
                    TEXT + ".",
                    Hypothesis.ofMainTheorem(2),
                    new Calculated(
                            "With δ = τ, a node gets fewer than δ/2 tokens in all.",
                            PAPER.with(Parameter.DELTA, PAPER.tokensPerRound()),
                            GoodConnections::starved)),
            new Statement(
                    TEXT + ", if τ >= 100(φ+1)δ.",
                    Hypothesis.OF_FRESH_NODES,
                    BlindChurn.calculated(
                            "The binomial tail of the tokens and the hypergeometric tail of those that stay, for each fresh node.",
                            GoodConnections::bound),
                    Care.fitting(Care.Promise.CONNECTIONS, GoodConnections::bound),
                    Care.inEveryRound(Care.Promise.CONNECTIONS)));

    private GoodConnections() {}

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

    private static Bound bound(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters), FreshBounds.fewGoodConnections(parameters))
                .times((double) FreshBounds.mostFresh(parameters), "fresh nodes")
                .or(FreshBounds.samplingFails(parameters));
    }
}
