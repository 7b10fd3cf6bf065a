package twosteps.model.internal;

import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;

/** Sets of node ids as sorted, immutable lists. */
public final class Ids {
    private Ids() {}

    /** The distinct ids in ascending order. */
    public static IntList sorted(IntCollection ids) {
        int[] sorted = ids.toIntArray();
        int allBits = 0;
        for (int id : sorted) {
            allBits |= id;
        }
        if (allBits >= 0 && allBits / Long.SIZE < sorted.length) {
            return dense(sorted, allBits);
        }
        Arrays.sort(sorted);
        int distinct = 0;
        for (int id : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != id) {
                sorted[distinct++] = id;
            }
        }
        return new IntImmutableList(distinct == sorted.length ? sorted : Arrays.copyOf(sorted, distinct));
    }

    /** Where the ids are many for their range, marking them is faster than sorting. */
    private static IntList dense(int[] ids, int most) {
        BitSet marked = new BitSet(most);
        for (int id : ids) {
            marked.set(id);
        }
        int[] sorted = new int[marked.cardinality()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = marked.nextSetBit(i == 0 ? 0 : sorted[i - 1] + 1);
        }
        return new IntImmutableList(sorted);
    }
}
