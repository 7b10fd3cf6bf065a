package twosteps.model.churn;

import java.util.Arrays;

/**
 * Finds ids in an array. Every copy of a message needs one lookup. Ids are mostly consecutive, so their low bits alone
 * seldom collide, which makes this several times faster than a map that scatters them.
 */
final class IdIndex {
    private final int[] ids;
    private final int bits;
    private final int[] firstInBucket;
    private final int[] nextInBucket;

    IdIndex(int[] ids) {
        this.ids = ids;
        bits = Math.min(30, Integer.SIZE - Integer.numberOfLeadingZeros(ids.length) + 1);
        firstInBucket = new int[1 << bits];
        nextInBucket = new int[ids.length];
        Arrays.fill(firstInBucket, -1);
        for (int index = 0; index < ids.length; index++) {
            nextInBucket[index] = firstInBucket[bucket(ids[index])];
            firstInBucket[bucket(ids[index])] = index;
        }
    }

    /** −1 if it is not there. */
    int indexOf(int id) {
        int index = firstInBucket[bucket(id)];
        while (index >= 0 && ids[index] != id) {
            index = nextInBucket[index];
        }
        return index;
    }

    private int bucket(int id) {
        return (id + (id >>> bits)) & (firstInBucket.length - 1);
    }
}
