package twosteps.suite.verdicts;

import java.util.List;
import java.util.Optional;
import twosteps.model.internal.Words;

/**
 * How near some runs came to breaking a claim. A run's closest call is the value of a quantity that was nearest to the
 * limit, or farthest beyond it.
 *
 * @param quantity in the plural, as in "good sponsors"
 * @param isLeast whether the limit is the least that the quantity may be, and not the most
 * @param worst the closest call of all runs
 * @param median of the runs' closest calls, to six digits; the closer of two middle ones
 * @param runs those in which there was anything to count
 * @param byRound for each round, or each stretch of a long run
 * @param underRandom the same for some runs against random churn, where another adversary was chosen
 */
public record Margin(
        String quantity,
        double limit,
        boolean isLeast,
        double worst,
        double median,
        long runs,
        List<InRound> byRound,
        Optional<Margin> underRandom) {
    /** The closest calls of one round, over the runs that reached it. */
    public record InRound(int round, double worst, double mean) {}

    /** How far a value is inside the limit; negative beyond it. */
    public double room(double value) {
        return isLeast ? value - limit : limit - value;
    }

    public Margin beside(Optional<Margin> random) {
        return new Margin(quantity, limit, isLeast, worst, median, runs, byRound, random);
    }

    @Override
    public String toString() {
        return quantity + ": " + Words.number(worst) + " at worst and " + Words.number(median) + " in the median run"
                + underRandom
                        .map(random -> " (" + Words.number(random.median) + " under random churn)")
                        .orElse("")
                + ", where the limit is " + (isLeast ? "at least " : "at most ") + Words.number(limit);
    }
}
