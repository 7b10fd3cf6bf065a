package twosteps.suite.claims.internal.fresh;

import java.util.List;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Severity;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 27: a fresh node holds tokens of many members. */
final class DistinctTokens {
    private static final List<Hypothesis> HYPOTHESES = List.of(
            Hypothesis.HIGH_PROBABILITY,
            Hypothesis.timesK(Parameter.C, 280),
            Hypothesis.SWARMS_FIT,
            Hypothesis.FEW_TOKENS,
            Hypothesis.atLeast(Parameter.TAU, "20cλ", given -> given.halfSwarm().multiply(20)),
            Hypothesis.LARGE_NETWORK,
            Hypothesis.MANY_COPIES,
            Hypothesis.PAPERS_CHURN);

    static final Definition CLAIM = Definition.erratum(
                    "distinct-tokens",
                    "Lemma 27",
                    "Fresh nodes get many tokens",
                    "fresh-nodes.md",
                    Severity.SUBSTANTIVE,
                    "At the age of 1 a node holds only the δ tokens that its host gave it, as in Lemma 25.",
                    new Statement(
                            "If every fresh node has had δ/2 sponsors so far, each holds at least τ/100 distinct tokens, except with probability 1/n^k.",
                            HYPOTHESES,
                            new Calculated(
                                    "A node of age 1 holds at most δ tokens.",
                                    Preset.PAPER.parameters(),
                                    DistinctTokens::atAgeOne),
                            new Sampled(
                                    "gifts",
                                    "The tokens of nodes of age 1 are counted in whole runs with τ > 100δ.",
                                    Ground.small(Ground.Kind.REAL, "c=2,r=16,delta=4,tau=500,rounds=26")
                                            .against(Adversaries.RANDOM),
                                    Event.of(Watch.folding(DistinctTokens::gifts)),
                                    new Standard.Rarely(Bound::whpEachRound),
                                    List.of("fresh node"))),
                    new Statement(
                            "The same holds for each fresh node of age 2 or more.",
                            Hypothesis.plus(
                                    HYPOTHESES,
                                    Hypothesis.LATE_EDGES,
                                    Hypothesis.LATE_CONTENTS,
                                    Hypothesis.FULL_BOOTSTRAP),
                            BlindChurn.calculated(
                                    "The binomial tail of the senders that reach a node, for each fresh node.",
                                    DistinctTokens::bound),
                            Care.fitting(Care.Promise.TOKENS, DistinctTokens::bound),
                            Care.inEveryRound(Care.Promise.TOKENS)))
            .given("sender-reach");

    private DistinctTokens() {}

    private static Bound atAgeOne(Parameters parameters) {
        long enough = FreshBounds.enoughTokens(parameters);
        boolean escapes = parameters.connections() >= enough || FreshBounds.mostFresh(parameters) == 0;
        return Bound.unless(
                Bound.whp(parameters),
                new Bound.Term(
                        "a gift of " + Words.count(parameters.connections(), "token") + " is at least "
                                + Words.number((double) enough),
                        escapes ? LogProbability.ONE : LogProbability.ZERO));
    }

    private static Trial gifts(Trial soFar, World world, Setup setup) {
        Trial trial = soFar;
        for (int node : world.freshNodes()) {
            int tokens = world.tokensOf(node).size();
            trial = trial.noting("fresh node", true)
                    .failingIf(
                            tokens < FreshBounds.enoughTokens(setup.parameters()),
                            () -> Failure.inRound(
                                    world.round(),
                                    "few-tokens",
                                    "fresh node " + node + " holds " + Words.count(tokens, "distinct token")));
        }
        return trial;
    }

    private static Bound bound(Parameters parameters) {
        return Bound.atMost(
                        Bound.whp(parameters),
                        List.of(FreshBounds.fewerTokensThan(FreshBounds.enoughTokens(parameters), parameters)))
                .times((double) FreshBounds.mostFresh(parameters), "fresh nodes")
                .or(FreshBounds.samplingFails(parameters));
    }
}
