package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CheapestTest {
    private static Optional<List<Long>> cheapest(
            List<Long> most, ToDoubleFunction<List<Long>> cost, Predicate<List<Long>> suffices) {
        return new Cheapest(most, cost, suffices).from(List.of(most));
    }

    /** Lowering each in turn would stop at (2, 360), which costs 1,086. */
    @Test
    void itTradesOneNumberForAnotherAndFindsWhatTryingEveryPairFinds() {
        ToDoubleFunction<List<Long>> cost = point -> 3.0 * (point.get(0) + point.get(1));
        Predicate<List<Long>> suffices = point -> point.get(0) / 2 * 2 * point.get(1) >= 720;
        double least = Cheapest.grid(
                        2, axis -> LongStream.rangeClosed(1, 400).boxed().toList())
                .stream()
                .filter(suffices)
                .mapToDouble(cost)
                .min()
                .orElseThrow();

        assertThat(cheapest(List.of(400L, 400L), cost, suffices))
                .get()
                .matches(suffices)
                .extracting(cost::applyAsDouble)
                .isEqualTo(least);
    }

    @Test
    void itLooksBelowAToothOfTheSaw() {
        assertThat(cheapest(List.of(64L), point -> point.get(0), point -> point.get(0) >= 33 || point.get(0) == 30))
                .contains(List.of(30L));
    }

    @Test
    void itFindsNothingWhereNoStartSuffices() {
        assertThat(cheapest(List.of(9L), point -> point.get(0), point -> false)).isEmpty();
    }
}
