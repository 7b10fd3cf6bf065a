package twosteps.suite.claims.internal.overlay;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;

/** Lemma 6: the number of nodes near a point is close to its mean. */
final class SwarmSize {
    private static final List<Hypothesis> HYPOTHESES =
            List.of(Hypothesis.timesK(Parameter.C, 12), Hypothesis.SWARMS_FIT);

    static final Definition CLAIM = Definition.erratum(
            "swarm-size",
            "Lemma 6",
            "Swarms have about the same size",
            "overlay.md",
            "A swarm reaches cλ/n to both sides, so its mean size is 2cλ, the claimed upper limit.",
            new Statement(
                    "For any point p, cλ/2 < |S(p)| < 2cλ except with probability 2/n^k.", HYPOTHESES, calculation(2)),
            new Statement(
                    "For any point p, one side of S(p) has more than cλ/2 and fewer than 2cλ nodes except with probability 2/n^k.",
                    HYPOTHESES,
                    calculation(1)));

    private SwarmSize() {}

    private static Calculated calculation(int sides) {
        return new Calculated(
                "Both exact tails of the binomial count.",
                Preset.PAPER.parameters(),
                parameters -> bound(parameters, sides));
    }

    static Bound bound(Parameters parameters, int sides) {
        BigFraction mean = parameters.halfSwarm();
        Binomial count = new Binomial(
                parameters.nodes(),
                Math.min(1, mean.multiply(sides).divide(parameters.nodes()).doubleValue()));
        long few = Fractions.floor(mean.divide(2));
        long many = Fractions.ceil(mean.multiply(2));
        return Bound.exactly(
                Bound.whp(parameters).times(2),
                new Bound.Term("at most " + few + " nodes", count.atMost(few)),
                new Bound.Term("at least " + many + " nodes", count.atLeast(many)));
    }
}
