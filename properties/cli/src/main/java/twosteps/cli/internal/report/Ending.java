package twosteps.cli.internal.report;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import twosteps.model.design.Scheme;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Setup;
import twosteps.model.internal.Words;
import twosteps.model.overlay.Swarm;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Point;

/** What a film is about: the break that ends it, and for a lost message its route. */
final class Ending {
    private final Timetable timetable;
    private final Optional<Break> broken;
    private final Optional<Routed> lost;
    private final Frame last;

    Ending(Setup setup, Optional<Break> broken, Optional<Routed> parcel, List<Frame> frames) {
        timetable = Timetable.of(setup.parameters());
        this.broken = broken;
        last = frames.get(frames.size() - 1);
        lost = broken.filter(each -> each.kind() == Break.Kind.LOST_JOIN)
                .flatMap(each -> frames.stream()
                        .filter(frame -> frame.round() == each.since())
                        .flatMap(frame -> frame.overlay().positionOf(each.other()).stream())
                        .flatMap(start ->
                                setup.announcing().joins(each.other(), start, each.node(), each.since()).stream())
                        // Of one-step's JOINs for a node, the one that had the fewest to go to.
                        .min(Comparator.comparingLong(join ->
                                last.liveIn(last.overlay().lds().swarm(timetable.aim(join, last.round() - 1))))))
                .or(() -> parcel);
    }

    List<Integer> protagonists() {
        return broken.stream()
                .flatMap(each -> Stream.of(each.node(), each.other()))
                .distinct()
                .toList();
    }

    /** The point whose swarm the lost message is due at in a round. */
    Optional<Point> aimIn(int round) {
        return lost.filter(join -> round > join.startRound()).map(join -> timetable.aim(join, round - 1));
    }

    String explanation() {
        return aimIn(last.round())
                .map(this::death)
                .orElseGet(() -> broken.map(each -> switch (each.kind()) {
                            case LOST_JOIN -> "Every copy of the JOIN went to a node that had left.";
                            case MISSING_EDGE ->
                                timetable.scheme() == Scheme.ONE_STEP
                                        ? "No JOIN told the member of it in time."
                                        : "No live member heard of both nodes, so nobody introduced them.";
                            case FORGOTTEN_NODE ->
                                "It had no tokens, or every member that it asked for a slot has left.";
                            case FULL_SLOTS -> "More than 2δ nodes asked each of them.";
                        })
                        .orElse(""));
    }

    private String death(Point aim) {
        Swarm swarm = last.overlay().lds().swarm(aim);
        IntSet removed = last.removed();
        long justRemoved = swarm.nodes().stream()
                .filter(node -> removed.contains((int) node))
                .count();
        return "It started in round " + lost.orElseThrow().startRound() + " and died in round " + last.round()
                + " in the swarm of " + aim
                + ", which lists "
                + Words.count(swarm.size(), "node") + ": " + justRemoved + " just removed, "
                + last.liveIn(swarm) + " live"
                + (last.liveIn(swarm) > 0 ? ", and no copy went to a live one." : ".");
    }
}
