package twosteps.suite.internal.hunting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import twosteps.model.lemmas.internal.Trial;

/** The time limit only ends a hang. */
@Timeout(60)
class SearchTest {
    @Test
    void anInterruptedSearchHasEndedWhenItsCallerGoesOn() {
        Thread caller = Thread.currentThread();
        AtomicReference<Thread> searcher = new AtomicReference<>();
        Search<Integer> endless = new Search<>(
                Arbitraries::integers,
                number -> {
                    if (searcher.getAndSet(Thread.currentThread()) == null) {
                        caller.interrupt();
                    }
                    return Trial.PASSED;
                },
                Integer.MAX_VALUE,
                0,
                1);

        assertThatThrownBy(endless::run).hasMessage("interrupted");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(searcher.get().isAlive()).isFalse();
        assertThat(Search.draw(Arbitraries::integers, 3, 1)).hasSize(3);
    }

    @Test
    void runningOutOfMemoryIsNotTakenForABug() {
        Function<Integer, Trial> hungry = number -> {
            throw new OutOfMemoryError("in the test");
        };
        assertThatThrownBy(new Search<Integer>(Arbitraries::integers, hungry, 5, 0, 1)::run)
                .isInstanceOf(OutOfMemoryError.class);
    }
}
