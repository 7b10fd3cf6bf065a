package twosteps.model.chance.internal;

/**
 * The arithmetic behind coins, on their bare keys. The loops take many branches at once, and are kept so plain that the
 * compiler turns them into vector instructions.
 */
public final class SplitMix {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private SplitMix() {}

    /** The key of a branch. */
    public static long at(long key, long index) {
        return mix(key + (index + 1) * GOLDEN_GAMMA);
    }

    public static void at(long key, long[] indices, long[] branches) {
        long first = key + GOLDEN_GAMMA;
        for (int i = 0; i < branches.length; i++) {
            branches[i] = first + indices[i] * GOLDEN_GAMMA;
        }
        mix(branches);
    }

    public static void at(long[] keys, long index, long[] branches) {
        long step = (index + 1) * GOLDEN_GAMMA;
        for (int i = 0; i < branches.length; i++) {
            branches[i] = keys[i] + step;
        }
        mix(branches);
    }

    public static void at(long[] keys, long[] indices, long[] branches) {
        for (int i = 0; i < branches.length; i++) {
            branches[i] = keys[i] + (indices[i] + 1) * GOLDEN_GAMMA;
        }
        mix(branches);
    }

    /** A loop of its own, since the compiler gives up on a longer one. */
    private static void mix(long[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = mix(values[i]);
        }
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long first = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        long second = (first ^ (first >>> 27)) * 0x94D049BB133111EBL;
        return second ^ (second >>> 31);
    }

    public static int below(long key, int bound) {
        return (int) Math.multiplyHigh(key >>> 1, 2L * bound);
    }

    /** What {@link #below} leaves of a key: uniform in [0, 1), whichever number it gave. */
    public static double fractionLeft(long key, int bound) {
        return (((key & ~1L) * bound) >>> 11) * 0x1p-53;
    }
}
