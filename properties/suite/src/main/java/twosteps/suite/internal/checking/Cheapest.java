package twosteps.suite.internal.checking;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A local search for the cheapest whole numbers that suffice. Each number raises the cost, and roughly helps to suffice, though rounding
 * makes that saw-toothed. The last number has the finest steps, so it pays for changes of the others.
 */
public final class Cheapest {
    private static final List<Long> STEPS = List.of(0L, 1L, -1L, 2L, -2L, 3L, 4L);
    private static final List<Double> LEAPS = List.of(0.5, 0.8, 0.9, 1.05, 1.1, 1.25, 1.5, 2.0, 4.0);

    /** Below a value that fails, so many more are tried. */
    private static final int TOOTH = 4;

    private final List<Long> most;
    private final ToDoubleFunction<List<Long>> cost;
    private final Predicate<List<Long>> test;
    private final Map<List<Long>, Boolean> tested = new HashMap<>();

    /** Each number is from 1 to its most. */
    public Cheapest(List<Long> most, ToDoubleFunction<List<Long>> cost, Predicate<List<Long>> test) {
        this.most = most;
        this.cost = cost;
        this.test = test;
    }

    /** Every way to take one of each axis's choices. */
    public static List<List<Long>> grid(int axes, IntFunction<List<Long>> choices) {
        return axes == 0
                ? List.of(List.of())
                : grid(axes - 1, choices).stream()
                        .flatMap(start -> choices.apply(axes - 1).stream()
                                .distinct()
                                .map(last -> Stream.concat(start.stream(), Stream.of(last))
                                        .toList()))
                        .toList();
    }

    /** Empty if no start suffices. */
    public Optional<List<Long>> from(List<List<Long>> starts) {
        Optional<List<Long>> best = Optional.empty();
        Optional<List<Long>> better = firstThatSuffices(
                starts.stream().sorted(Comparator.comparingDouble(cost)).toList());
        while (better.isPresent()) {
            best = better.map(this::lowered);
            better = firstThatSuffices(trades(best.orElseThrow()));
        }
        return best;
    }

    private Optional<List<Long>> firstThatSuffices(List<List<Long>> points) {
        return points.stream().filter(this::suffices).findFirst();
    }

    private boolean suffices(List<Long> point) {
        return tested.computeIfAbsent(point, test::test);
    }

    /** Until no single number can fall. */
    private List<Long> lowered(List<Long> start) {
        List<Long> point = start;
        for (int axis = 0; axis < most.size(); axis++) {
            List<Long> before = point;
            int along = axis;
            long least = 1 + lastTrue(before.get(axis) - 1, value -> !suffices(with(before, along, value)));
            point = firstThatSuffices(LongStream.rangeClosed(Math.max(1, least - TOOTH), least)
                            .mapToObj(value -> with(before, along, value))
                            .toList())
                    .orElseThrow();
        }
        return point.equals(start) ? point : lowered(point);
    }

    /** Cheaper points nearby. One number is as large as the saving allows, so if that point fails, those below it are not worth a test. */
    private List<List<Long>> trades(List<Long> point) {
        int last = most.size() - 1;
        Stream<Optional<List<Long>>> leaps = IntStream.rangeClosed(0, last)
                .boxed()
                .flatMap(axis -> LEAPS.stream()
                        .map(factor -> with(point, axis, (long) Math.ceil(factor * point.get(axis))))
                        .flatMap(moved -> IntStream.rangeClosed(0, last)
                                .filter(payer -> payer != axis)
                                .mapToObj(payer -> paidBy(payer, moved, point))));
        Stream<Optional<List<Long>>> steps = grid(
                        last + 1,
                        axis -> axis == last
                                ? List.of(1L)
                                : STEPS.stream()
                                        .map(step -> point.get(axis) + step)
                                        .toList())
                .stream()
                .map(moved -> paidBy(last, moved, point));
        return Stream.concat(leaps, steps).flatMap(Optional::stream).toList();
    }

    private Optional<List<Long>> paidBy(int payer, List<Long> moved, List<Long> toBeat) {
        if (IntStream.range(0, most.size()).anyMatch(axis -> moved.get(axis) < 1 || moved.get(axis) > most.get(axis))) {
            return Optional.empty();
        }
        double limit = cost.applyAsDouble(toBeat);
        long affordable = lastTrue(most.get(payer), value -> cost.applyAsDouble(with(moved, payer, value)) < limit);
        return affordable == 0 ? Optional.empty() : Optional.of(with(moved, payer, affordable));
    }

    /** By bisection from 1 to a limit, or 0. The value after it is false, or beyond the limit. */
    private static long lastTrue(long limit, LongPredicate holds) {
        long low = 0;
        long high = limit;
        while (low < high) {
            long middle = (low + high + 1) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private static List<Long> with(List<Long> point, int axis, long value) {
        return IntStream.range(0, point.size())
                .mapToObj(each -> each == axis ? Long.valueOf(value) : point.get(each))
                .toList();
    }
}
