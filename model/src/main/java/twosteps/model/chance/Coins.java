package twosteps.model.chance;

/**
 * A point in a tree of random values. Each path from the seed, such as (purpose, round, node), names its own coin, so
 * using or skipping one coin never changes another. The mixing is statistical, not cryptographic.
 */
public final class Coins {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final long key;

    private Coins(long key) {
        this.key = key;
    }

    public static Coins seeded(long seed) {
        return new Coins(mix(seed + GOLDEN_GAMMA));
    }

    /** The branch for a round, a node, a counter or any other number. */
    public Coins at(long index) {
        return new Coins(mix(key + (index + 1) * GOLDEN_GAMMA));
    }

    /** The branch for a purpose. The name is part of what a seed means: renaming it changes stored runs. */
    public Coins named(String purpose) {
        return at(((long) purpose.hashCode() << 32) | 0xFFFF_FFFFL);
    }

    /** 64 fair bits. */
    public long bits() {
        return key;
    }

    /** Uniform in 0..bound−1, up to a relative error of bound/2⁶³. */
    public int below(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("there is nothing to choose from: the bound is " + bound);
        }
        return (int) Math.multiplyHigh(key >>> 1, 2L * bound);
    }

    /** Uniform in [0, 1). */
    public double fraction() {
        return (key >>> 11) * 0x1p-53;
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long first = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        long second = (first ^ (first >>> 27)) * 0x94D049BB133111EBL;
        return second ^ (second >>> 31);
    }
}
