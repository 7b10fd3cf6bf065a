package twosteps.model.ring.internal;

import twosteps.model.ring.Point;

/** Definition 4 without objects. */
public final class TrajectoryUnits {

    private TrajectoryUnits() {}

    public static long after(long start, long target, int hops, int hopsDone) {
        long address = target >>> (Point.BITS - hops);
        return (address << (Point.BITS - hopsDone) | start >>> hopsDone) & (Point.RING - 1);
    }
}
