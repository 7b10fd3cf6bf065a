package twosteps.model.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Values that become visible a fixed number of rounds after they are added. Those that never will are not kept. */
final class Delay<T> {
    private final int rounds;
    private final int lastUsefulRound;
    private final List<T> oldestFirst;

    private Delay(int rounds, int lastUsefulRound, List<T> oldestFirst) {
        this.rounds = rounds;
        this.lastUsefulRound = lastUsefulRound;
        this.oldestFirst = oldestFirst;
    }

    /** The value of round s is visible at the start of round s + rounds. */
    static <T> Delay<T> of(int rounds, int roundsInRun) {
        return new Delay<>(rounds, roundsInRun - 1 - rounds, List.of());
    }

    Delay<T> after(int round, Supplier<T> value) {
        int expired = round >= rounds && !oldestFirst.isEmpty() ? 1 : 0;
        List<T> kept = new ArrayList<>(oldestFirst.subList(expired, oldestFirst.size()));
        if (round <= lastUsefulRound) {
            kept.add(value.get());
        }
        return new Delay<>(rounds, lastUsefulRound, kept);
    }

    Optional<T> visibleIn(int round) {
        return round >= rounds ? oldestFirst.stream().findFirst() : Optional.empty();
    }
}
