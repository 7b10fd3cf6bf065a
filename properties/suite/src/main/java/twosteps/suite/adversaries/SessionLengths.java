package twosteps.suite.adversaries;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Gamma;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.parameters.Parameters;

/**
 * Churn from a fitted distribution: sessions have Weibull lengths, and every node that leaves is replaced at once. The
 * initial nodes are met in the middle of their sessions, as in a network that has run for ever.
 *
 * @param shape 1 for exponential lengths; measured networks have about 0.5
 * @param meanRounds the mean length of a session
 */
public record SessionLengths(double shape, double meanRounds) implements Adversary {
    public SessionLengths {
        if (!(shape >= 0.05 && shape <= 20 && meanRounds >= 1 && meanRounds <= 1e12)) {
            throw new BadInputException(
                    "session lengths need a shape from 0.05 to 20 and a mean from 1 to 1e12 rounds, not " + shape
                            + " and " + meanRounds);
        }
    }

    public Strategy strategy() {
        String name = (shape == 1 ? "exponential:" : "weibull:shape=" + shape + ",") + "mean=" + meanRounds;
        return Strategy.of(name, () -> this);
    }

    /** An α that these sessions exceed very rarely: the share that leaves within a window, and six standard deviations. */
    public double alphaNeeded(Parameters parameters) {
        double leaving = 1 - remains(parameters.window(), true);
        return Math.min(1, leaving + 6 * Math.sqrt(leaving * (1 - leaving) / parameters.nodes()));
    }

    /** A departure that would break the churn rule is left out. */
    @Override
    public List<Move> moves(Observation now) {
        int since = now.round() - now.parameters().bootstrap() + 1;
        Plan plan = now.plan();
        Map<Integer, Double> staysByAge = new HashMap<>();
        for (int node : since > 0 ? now.roster().nodes() : List.<Integer>of()) {
            int age = node < now.parameters().initialNodes()
                    ? -since
                    : now.roster().age(node, now.round());
            if (now.coins().at(node).fraction() >= staysByAge.computeIfAbsent(age, this::stays)) {
                plan.remove(node);
            }
        }
        return plan.moves();
    }

    /** The chance to last one more round. A negative age is an initial node's, counted from the bootstrap's end. */
    private double stays(int age) {
        double before = remains(Math.abs(age) - 1, age < 0);
        return before == 0 ? 0 : remains(Math.abs(age), age < 0) / before;
    }

    /** The chance that a session goes on for so long, from its start or from a moment at which it is met. */
    private double remains(int rounds, boolean metMidway) {
        double scale = meanRounds / Gamma.gamma(1 + 1 / shape);
        double wear = StrictMath.pow(rounds / scale, shape);
        return metMidway ? Gamma.regularizedGammaQ(1 / shape, wear) : StrictMath.exp(-wear);
    }
}
