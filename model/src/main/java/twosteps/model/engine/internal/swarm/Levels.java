package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Classes of numbers of holders. A bound treats all numbers of a class as its least one. */
final class Levels {
    /** A class for each number up to 16, which is plenty where swarms are small. */
    static final Levels FEW = reaching(0);

    private final int[] least;

    private Levels(int[] least) {
        this.least = least;
    }

    /** The same, and then classes that grow by half until they reach a number. */
    static Levels reaching(double holders) {
        return new Levels(IntStream.iterate(
                        0, least -> least <= Math.max(16, holders), least -> least < 16 ? least + 1 : least + least / 2)
                .toArray());
    }

    /** The last class, which has no upper end. */
    int top() {
        return least.length - 1;
    }

    int least(int level) {
        return least[level];
    }

    int most(int level) {
        return least[level + 1] - 1;
    }

    int of(int holders) {
        int found = Arrays.binarySearch(least, holders);
        return found >= 0 ? found : -found - 2;
    }
}
