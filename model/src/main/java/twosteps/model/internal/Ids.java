package twosteps.model.internal;

import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Sets of node ids as sorted, immutable lists. */
public final class Ids {
    private Ids() {}

    /** The distinct ids in ascending order. */
    public static IntList sorted(IntCollection ids) {
        int[] sorted = ids.toIntArray();
        Arrays.sort(sorted);
        int distinct = 0;
        for (int id : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != id) {
                sorted[distinct++] = id;
            }
        }
        return new IntImmutableList(distinct == sorted.length ? sorted : Arrays.copyOf(sorted, distinct));
    }
}
