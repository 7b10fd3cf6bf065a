package twosteps.model.lemmas.internal.events;

import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;
import twosteps.model.ring.Trajectory;

/**
 * Lemma 16: one step of all trajectories, and an interval that may wrap. Starts, targets and the interval's ends are
 * multiples of 1/32, so all can be enumerated.
 *
 * @param step from 0 to hops + 1, where the trajectory is at its target
 */
public record TrajectoryStep(int hops, int step, int firstCell, int cells) {
    public static final int CELL_BITS = 5;
    public static final int CELLS = 1 << CELL_BITS;
    public static final Routes DEFINITION_4 =
            (start, target, hops, step) -> step > hops ? target : new Trajectory(start, target, hops).after(step);

    private static final String WRAP = "interval across 0/1";

    public interface Routes {
        Point at(Point start, Point target, int hops, int step);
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
        BigFraction chance = chanceOfAll(1, routes);
        return Trial.PASSED
                .noting(WRAP, interval().wraps())
                .failingIf(
                        !chance.equals(new BigFraction(cells, CELLS)),
                        () -> Violation.of(
                                "wrong-mean",
                                "an interval of " + cells + "/32 is hit with probability " + Weights.text(chance)));
    }

    /** That so many messages of one node are all in the interval. */
    private BigFraction chanceOfAll(int messages, Routes routes) {
        return IntStream.range(0, CELLS)
                .mapToLong(start -> IntStream.range(0, CELLS)
                        .filter(target -> interval().contains(routes.at(cell(start), cell(target), hops, step)))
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
