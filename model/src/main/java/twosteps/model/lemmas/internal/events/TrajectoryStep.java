package twosteps.model.lemmas.internal.events;

import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.model.design.Overlay;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * Lemma 16: one step of all trajectories, and an interval that may wrap. Starts, targets and the interval's ends are
 * multiples of 1/32, so all can be enumerated. A user's route may look at finer bits, so its starts and targets are drawn.
 *
 * @param step from 0 to hops + 1, where the trajectory is at its target
 */
public record TrajectoryStep(Overlay overlay, int hops, int step, int firstCell, int cells) {
    public static final int CELL_BITS = 5;
    public static final int CELLS = 1 << CELL_BITS;
    public static final Routes OF_THE_OVERLAY =
            (overlay, start, target, hops, step) -> step > hops ? target : overlay.after(start, target, step, hops);

    private static final int DRAWS = 20_000;
    /** By Hoeffding's bound, so many draws are further off than this with probability below 10⁻¹². */
    private static final double TOLERANCE = 0.027;

    private static final String WRAP = "interval across 0/1";

    public interface Routes {
        Point at(Overlay overlay, Point start, Point target, int hops, int step);
    }

    /** A message is in the interval with the probability of its length. */
    public static CaseEvent<TrajectoryStep> uniform(Routes routes) {
        return new CaseEvent<>(TrajectoryStep.class, instance -> instance.uniformity(routes), WRAP);
    }

    /** Also, two messages of one node are there independently. */
    public static CaseEvent<TrajectoryStep> independent(Routes routes) {
        return new CaseEvent<>(
                TrajectoryStep.class,
                instance -> {
                    BigFraction both = instance.chanceOfAll(2, routes);
                    BigFraction product = instance.chanceOfAll(1, routes).pow(2);
                    return instance.uniformity(routes)
                            .failingIf(
                                    !both.equals(product),
                                    () -> Violation.of(
                                            "dependent",
                                            "two messages of one node are both in I with probability "
                                                    + Weights.text(both) + "; independence gives "
                                                    + Weights.text(product)));
                },
                WRAP);
    }

    private Trial uniformity(Routes routes) {
        boolean isExact = Overlay.builtIn().contains(overlay);
        BigFraction chance = isExact ? chanceOfAll(1, routes) : drawnChance(routes);
        double error = chance.subtract(new BigFraction(cells, CELLS)).abs().doubleValue();
        return Trial.PASSED
                .noting(WRAP, interval().wraps())
                .failingIf(
                        error > (isExact ? 0 : TOLERANCE),
                        () -> Violation.of(
                                "wrong-mean",
                                "an interval of " + cells + "/32 is hit with probability " + Weights.text(chance)));
    }

    private BigFraction drawnChance(Routes routes) {
        return new BigFraction(
                IntStream.range(0, DRAWS)
                        .mapToObj(Coins::seeded)
                        .filter(coins -> interval()
                                .contains(routes.at(
                                        overlay,
                                        Point.wrapping(coins.bits()),
                                        Point.wrapping(coins.at(0).bits()),
                                        hops,
                                        step)))
                        .count(),
                (long) DRAWS);
    }

    /** That so many messages of one node are all in the interval. */
    private BigFraction chanceOfAll(int messages, Routes routes) {
        return IntStream.range(0, CELLS)
                .mapToLong(start -> IntStream.range(0, CELLS)
                        .filter(target ->
                                interval().contains(routes.at(overlay, cell(start), cell(target), hops, step)))
                        .count())
                .mapToObj(hits ->
                        new BigFraction(hits, (long) CELLS).pow(messages).divide(CELLS))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    private Arc interval() {
        return Arc.rightOf(cell(firstCell), cells * cell(1).units() - 1);
    }

    private static Point cell(int number) {
        return new Point((long) number << (Point.BITS - CELL_BITS));
    }

    @Override
    public String toString() {
        return "step " + step + " of a route with " + Words.count(hops, "hop") + "; I starts at " + firstCell
                + "/32 and is " + cells + "/32 long";
    }
}
