package twosteps.model.chance;

import twosteps.model.chance.internal.SplitMix;

/**
 * A point in a tree of random values. Each path from the seed, such as (purpose, round, node), names its own coin, so
 * using or skipping one coin never changes another. The mixing is statistical, not cryptographic.
 */
public final class Coins {

    private final long key;

    private Coins(long key) {
        this.key = key;
    }

    public static Coins seeded(long seed) {
        return new Coins(SplitMix.at(seed, 0));
    }

    /** The branch for a round, a node, a counter or any other number. */
    public Coins at(long index) {
        return new Coins(SplitMix.at(key, index));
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
        return SplitMix.below(key, bound);
    }

    /** Uniform in [0, 1). */
    public double fraction() {
        return (key >>> 11) * 0x1p-53;
    }
}
