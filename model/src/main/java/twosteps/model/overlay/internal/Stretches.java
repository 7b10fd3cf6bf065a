package twosteps.model.overlay.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** The neighbours of a point as a few stretches of entries, so that tens of thousands can be counted at once. */
public final class Stretches {
    private Stretches() {}

    /** The entries from one up to, but not including, another. */
    public record Stretch(int from, int to) {}

    /** The entries in the neighbourhood of a point. No two stretches overlap. */
    public static List<Stretch> within(Lds lds, Point point) {
        return on(lds.geometry().neighbourhood(point).arcs(), lds.placement());
    }

    /** The entries whose neighbourhood holds a point. No two stretches overlap. */
    public static List<Stretch> withEdgeTo(Lds lds, Point point) {
        return on(Links.withEdgeTo(lds.geometry(), point), lds.placement());
    }

    public static IntStream entries(List<Stretch> stretches) {
        return stretches.stream().flatMapToInt(stretch -> IntStream.range(stretch.from(), stretch.to()));
    }

    public static boolean contain(List<Stretch> stretches, int entry) {
        for (Stretch stretch : stretches) {
            if (stretch.from() <= entry && entry < stretch.to()) {
                return true;
            }
        }
        return false;
    }

    private static List<Stretch> on(List<Arc> arcs, Placement placement) {
        List<Stretch> parts = new ArrayList<>();
        for (Arc arc : arcs) {
            Swarm swarm = placement.within(arc);
            if (!swarm.isEmpty()) {
                int beyond = swarm.entry(0) + swarm.size();
                parts.add(new Stretch(swarm.entry(0), Math.min(beyond, placement.size())));
                parts.add(new Stretch(0, beyond - placement.size()));
            }
        }
        return merged(parts);
    }

    private static List<Stretch> merged(List<Stretch> parts) {
        parts.sort(Comparator.comparingInt(Stretch::from));
        List<Stretch> apart = new ArrayList<>();
        int covered = 0;
        for (Stretch part : parts) {
            if (part.to() > covered) {
                apart.add(new Stretch(Math.max(covered, part.from()), part.to()));
                covered = part.to();
            }
        }
        return apart;
    }
}
