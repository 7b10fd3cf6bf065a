package twosteps.model.overlay.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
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
        List<Stretch> parts = new ArrayList<>();
        lds.geometry().neighbourhood(point).arcs().forEach(arc -> add(lds.placement(), arc, entry -> true, parts));
        return merged(parts);
    }

    /** The entries whose neighbourhood holds a point. No two stretches overlap. */
    public static List<Stretch> withEdgeTo(Lds lds, Point point) {
        // Doubling undoes a de Bruijn step, up to the bit that halving dropped, so that arc's ends need a look.
        Arc doubled = Arc.around(point.plus(point.units()), 3 * lds.geometry().swarmRadius() + 1);
        List<Stretch> parts = new ArrayList<>();
        add(lds.placement(), lds.geometry().neighbourhood(point).list(), entry -> true, parts);
        add(lds.placement(), doubled, entry -> lds.hasEdge(lds.placement().position(entry), point), parts);
        return merged(parts);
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

    private static void add(Placement placement, Arc arc, IntPredicate isProperEnd, List<Stretch> parts) {
        Swarm swarm = placement.within(arc);
        int first = 0;
        int end = swarm.size();
        while (first < end && !isProperEnd.test(swarm.entry(first))) {
            first++;
        }
        while (first < end && !isProperEnd.test(swarm.entry(end - 1))) {
            end--;
        }
        if (first < end) {
            int beyond = swarm.entry(first) + end - first;
            parts.add(new Stretch(swarm.entry(first), Math.min(beyond, placement.size())));
            parts.add(new Stretch(0, beyond - placement.size()));
        }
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
