package twosteps.model.lemmas.internal.bounds;

import java.util.List;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Fractions;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.parameters.Parameters;

/** Lemma 13: how many of a uniform draw stay, with as many nodes leaving as the rules allow. */
public final class GoodNodeBounds {
    private static final int MOST_SIZES = 2000;

    private GoodNodeBounds() {}

    /** ⌈cλ/2⌉, or all nodes. */
    public static long leastDrawn(Parameters parameters) {
        return Math.min(Fractions.ceil(parameters.halfSwarm().divide(2)), parameters.maxNodes());
    }

    /** Over 14/17 of those, or of the fewest that an overlay lists. */
    public static long enough(Parameters parameters) {
        return 14 * Math.min(leastDrawn(parameters), parameters.nodes()) / 17 + 1;
    }

    public static Bound leastDraw(Parameters parameters) {
        return Bound.atMost(parameters, List.of(tail(leastDrawn(parameters), parameters)));
    }

    /** The tail is saw-toothed in the number drawn, so larger draws are tried until Hoeffding's bound covers the rest. */
    public static Bound worstDraw(Parameters parameters) {
        if (17L * parameters.minVeterans() <= 14L * parameters.maxNodes()) {
            return Bound.exactly(Bound.whp(parameters), tail(parameters.maxNodes(), parameters))
                    .by(fullChurn(parameters));
        }
        double stay = (double) parameters.minVeterans() / parameters.maxNodes();
        double decay = 14.0 / 17 * StrictMath.log(14.0 / 17 / stay) + 3.0 / 17 * StrictMath.log(3.0 / 17 / (1 - stay));
        long least = leastDrawn(parameters);
        Bound.Term worst = tail(least, parameters);
        for (long drawn = least + 1;
                drawn <= parameters.maxNodes()
                        && -decay * drawn > worst.probability().ln();
                drawn++) {
            if (drawn > least + MOST_SIZES) {
                String event = "at most 14/17 of " + Words.count(drawn, "node") + " or more stay";
                return Bound.atMost(
                        parameters, List.of(new Bound.Term(event, LogProbability.ofLnCapped(-decay * drawn))));
            }
            Bound.Term next = tail(drawn, parameters);
            worst = next.probability().compareTo(worst.probability()) > 0 ? next : worst;
        }
        return Bound.exactly(Bound.whp(parameters), worst).by(fullChurn(parameters));
    }

    private static String fullChurn(Parameters parameters) {
        return "The adversary fills the network to " + Words.count(parameters.maxNodes(), "node")
                + ", and within a window removes all but " + Words.number((double) parameters.minVeterans())
                + " of them. It does not aim: the draw is uniform.";
    }

    private static Bound.Term tail(long drawn, Parameters parameters) {
        long few = 14 * drawn / 17;
        return new Bound.Term(
                "at most " + Words.number((double) few) + " of " + Words.count(drawn, "node") + " stay",
                new Hypergeometric(parameters.maxNodes(), parameters.minVeterans(), drawn).atMost(few));
    }
}
