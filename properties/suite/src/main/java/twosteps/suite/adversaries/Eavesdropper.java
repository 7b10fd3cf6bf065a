package twosteps.suite.adversaries;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.ring.Point;

/** Aims by the JOINs for the current overlay if it has read them, and otherwise by the newest that it has. */
final class Eavesdropper implements Adversary {
    private final NavigableMap<Integer, List<Contents.Announcement>> byOverlay = new TreeMap<>();

    @Override
    public List<Move> moves(Observation now) {
        now.contents()
                .filter(seen -> Strikes.calendar(now).startsOverlay(seen.round()))
                .ifPresent(this::remember);
        Map.Entry<Integer, List<Contents.Announcement>> best =
                byOverlay.floorEntry(Strikes.calendar(now).overlayIn(now.round()));
        if (best == null) {
            return List.of();
        }
        byOverlay.headMap(best.getKey()).clear();
        return Strikes.isDue(now) ? Strikes.remove(now, closestFirst(best.getValue())) : List.of();
    }

    private void remember(Contents seen) {
        List<Contents.Announcement> joins = seen.announcements();
        if (!joins.isEmpty()) {
            byOverlay.put(joins.get(0).overlay(), joins);
        }
    }

    private static IntStream closestFirst(List<Contents.Announcement> joins) {
        return joins.stream()
                .sorted(Comparator.comparingLong(join -> join.position().distanceTo(Point.at(0.5))))
                .mapToInt(Contents.Announcement::node);
    }
}
