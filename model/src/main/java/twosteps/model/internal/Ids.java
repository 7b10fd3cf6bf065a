package twosteps.model.internal;

import it.unimi.dsi.fastutil.ints.AbstractIntList;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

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

    /** A list whose size is known, and whose ids are worked out only if somebody reads one. */
    public static IntList deferred(int size, Supplier<IntList> recipe) {
        Supplier<IntList> ids = new Lazy<>(recipe);
        return new AbstractIntList() {
            @Override
            public int getInt(int index) {
                return ids.get().getInt(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** A test for membership that is fast enough for hundreds of millions of calls. */
    public static IntPredicate among(List<Integer> ascending) {
        int highest = ascending.isEmpty() ? 0 : ascending.get(ascending.size() - 1);
        if (highest / Long.SIZE > ascending.size()) {
            return new IntOpenHashSet(ascending)::contains;
        }
        BitSet marked = new BitSet(highest);
        ascending.forEach(marked::set);
        return marked::get;
    }

    /** It boxes nothing if the list is one of ints. */
    public static int count(List<Integer> list, IntPredicate wanted) {
        IntList ids = list instanceof IntList ints ? ints : new IntArrayList(list);
        int count = 0;
        for (int i = 0; i < ids.size(); i++) {
            count += wanted.test(ids.getInt(i)) ? 1 : 0;
        }
        return count;
    }

    /** The ids with the highest count first, and in ascending order where counts are equal. */
    public static IntList byFallingCount(Int2IntMap counts) {
        int[] ids = sorted(counts.keySet()).toIntArray();
        IntArrays.stableSort(ids, (one, other) -> Integer.compare(counts.get(other), counts.get(one)));
        return new IntImmutableList(ids);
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
