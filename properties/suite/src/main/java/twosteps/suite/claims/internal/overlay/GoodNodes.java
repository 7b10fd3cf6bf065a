package twosteps.suite.claims.internal.overlay;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Fractions;
import twosteps.model.overlay.Placement;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 13: most of any cλ/2 nodes stay. */
final class GoodNodes {
    private static final int MOST_SIZES = 2000;
    private static final String DEPARTED = "departed entry";

    /** The nodes next to a fixed point are a uniform draw, as long as the adversary cannot see where they are. */
    private static final Event<Trial> DEPLETED = Event.of(Watch.folding((soFar, world, setup) -> {
        Placement listed = world.overlay().placement();
        if (world.round() != setup.parameters().rounds() - 1) {
            return soFar;
        }
        int drawn = (int) Math.min(drawn(setup.parameters()), listed.size());
        IntPredicate isLive = entry -> world.roster().contains(listed.node(entry));
        long good = IntStream.range(0, drawn).filter(isLive).count();
        return soFar.noting(DEPARTED, !IntStream.range(0, listed.size()).allMatch(isLive))
                .failingIf(
                        17 * good <= 14L * drawn,
                        () -> Failure.inRound(
                                world.round(),
                                "too-few-good",
                                good + " of the " + drawn + " nodes next to 0 are live"));
    }));

    static final Definition CLAIM = Definition.holding(
            "good-nodes",
            "Lemma 13",
            "Most nodes of a swarm stay",
            "overlay.md",
            "The proof drops a divisor from Chernoff's bound. The exact tail is small enough without it.",
            new Statement(
                    "Of cλ/2 or more nodes drawn uniformly, more than 14/17 are good, which is to stay for the next round, except with probability 1/n^k.",
                    List.of(Hypothesis.LARGE_SWARMS, Hypothesis.PAPERS_CHURN),
                    new Calculated(
                            "The exact hypergeometric tail, for the worst number of nodes drawn and with as many leaving as the rules allow.",
                            Preset.PAPER.parameters(),
                            GoodNodes::bound),
                    new Sampled(
                            "runs",
                            "The nodes next to 0 in a run's last overlay must fall short no more often than calculated.",
                            Ground.small(Ground.Kind.IDEAL, "rounds=44"),
                            DEPLETED,
                            new Standard.Fits(
                                    400,
                                    parameters -> Bound.atMost(
                                            Bound.whp(parameters), List.of(tail(drawn(parameters), parameters)))),
                            List.of(DEPARTED))));

    private GoodNodes() {}

    private static long drawn(Parameters parameters) {
        return Math.min(Fractions.ceil(parameters.halfSwarm().divide(2)), parameters.maxNodes());
    }

    /** The tail is saw-toothed in the number drawn, so larger draws are tried until Hoeffding's bound covers the rest. */
    private static Bound bound(Parameters parameters) {
        double stay = (double) parameters.minVeterans() / parameters.maxNodes();
        long least = drawn(parameters);
        if (17L * parameters.minVeterans() <= 14L * parameters.maxNodes()) {
            return Bound.exactly(Bound.whp(parameters), tail(parameters.maxNodes(), parameters));
        }
        double decay = 14.0 / 17 * StrictMath.log(14.0 / 17 / stay) + 3.0 / 17 * StrictMath.log(3.0 / 17 / (1 - stay));
        Bound.Term worst = tail(least, parameters);
        for (long drawn = least + 1;
                drawn <= parameters.maxNodes()
                        && -decay * drawn > worst.probability().ln();
                drawn++) {
            if (drawn > least + MOST_SIZES) {
                return Bound.atMost(
                        Bound.whp(parameters),
                        List.of(new Bound.Term(
                                "at most 14/17 of " + Words.count(drawn, "node") + " or more stay",
                                LogProbability.ofLnCapped(-decay * drawn))));
            }
            Bound.Term next = tail(drawn, parameters);
            worst = next.probability().compareTo(worst.probability()) > 0 ? next : worst;
        }
        return Bound.exactly(Bound.whp(parameters), worst);
    }

    private static Bound.Term tail(long drawn, Parameters parameters) {
        long few = 14 * drawn / 17;
        return new Bound.Term(
                "at most " + Words.number((double) few) + " of " + Words.count(drawn, "node") + " stay",
                new Hypergeometric(parameters.maxNodes(), parameters.minVeterans(), drawn).atMost(few));
    }
}
