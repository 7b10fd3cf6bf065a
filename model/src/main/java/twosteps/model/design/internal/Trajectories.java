package twosteps.model.design.internal;

import twosteps.model.design.Overlay;
import twosteps.model.ring.Point;
import twosteps.model.ring.internal.TrajectoryUnits;

/** {@link Overlay#after} on plain numbers. The built-in overlays have closed forms, since every copy of a message asks. */
public interface Trajectories {
    long after(long start, long target, int hops, int hopsDone);

    static Trajectories of(Overlay overlay) {
        if (overlay.equals(Overlay.DE_BRUIJN)) {
            return TrajectoryUnits::after;
        }
        if (overlay.equals(Overlay.CHORD)) {
            return (start, target, hops, hopsDone) ->
                    (start + ((target - start) & -(Point.RING >>> hopsDone))) & (Point.RING - 1);
        }
        return (start, target, hops, hopsDone) -> overlay.after(new Point(start), new Point(target), hopsDone, hops)
                .units();
    }
}
