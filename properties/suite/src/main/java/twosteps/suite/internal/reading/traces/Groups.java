package twosteps.suite.internal.reading.traces;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The items 0, 1, 2, … grouped by a small key, in linear time and two arrays. */
public final class Groups {
    private final int[] offsets;
    private final int[] items;

    /** An item whose key is negative belongs to no group. */
    public Groups(int itemCount, int keyCount, IntUnaryOperator keyOf) {
        offsets = new int[keyCount + 1];
        for (int item = 0; item < itemCount; item++) {
            int key = keyOf.applyAsInt(item);
            if (key >= 0) {
                offsets[key]++;
            }
        }
        for (int key = 0; key < keyCount; key++) {
            offsets[key + 1] += offsets[key];
        }
        items = new int[offsets[keyCount]];
        // Filling from the back moves each offset from the end of its group to the start.
        for (int item = itemCount - 1; item >= 0; item--) {
            int key = keyOf.applyAsInt(item);
            if (key >= 0) {
                items[--offsets[key]] = item;
            }
        }
    }

    /** The items with this key, ascending. */
    public int[] get(int key) {
        return Arrays.copyOfRange(items, offsets[key], offsets[key + 1]);
    }
}
