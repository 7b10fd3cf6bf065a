package twosteps.model.ring;

import java.util.Objects;
import twosteps.model.ring.internal.TrajectoryUnits;

/**
 * The points that a message passes (Definition 4). Each hop shifts in one of the target's leading bits, the least
 * significant first, so that the last point shares all of them with the target.
 */
public record Trajectory(Point start, Point target, int hops) {
    public Trajectory {
        if (hops < 0 || hops > Point.BITS) {
            throw new IllegalArgumentException("a trajectory has 0 to " + Point.BITS + " hops, not " + hops);
        }
    }

    /** The point after 0 to {@code hops} hops. */
    public Point after(int hopsDone) {
        Objects.checkIndex(hopsDone, hops + 1);
        return new Point(TrajectoryUnits.after(start.units(), target.units(), hops, hopsDone));
    }
}
