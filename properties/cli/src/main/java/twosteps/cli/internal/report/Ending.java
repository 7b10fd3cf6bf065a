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

/**
 * What a film is about: the break that ends it, and a message whose route it follows.
 *
 * @param arrives whether that message is a JOIN on which nothing goes wrong
 */
record Ending(Timetable timetable, Optional<Break> broken, Optional<Routed> followed, boolean arrives, Frame last) {
    /** The parcel is a lost message that is no JOIN. */
    static Ending failure(Setup setup, Optional<Break> broken, Optional<Routed> parcel, List<Frame> frames) {
        Timetable timetable = Timetable.of(setup.parameters());
        Frame last = frames.get(frames.size() - 1);
        Optional<Routed> lost = broken.filter(each -> each.kind() == Break.Kind.LOST_JOIN)
                .flatMap(each -> joins(setup, frames, each.other(), each.node(), each.since())
                        // Of one-step's JOINs for a node, the one that had the fewest to go to.
                        .min(Comparator.comparingLong(join ->
                                last.liveIn(last.overlay().lds().swarm(timetable.aim(join, last.round() - 1))))));
        return new Ending(timetable, broken, lost.or(() -> parcel), false, last);
    }

    /** The JOIN that a member starts for itself in the first frame. */
    static Ending arrivalOfAJoin(Setup setup, int node, List<Frame> frames) {
        return new Ending(
                Timetable.of(setup.parameters()),
                Optional.empty(),
                joins(setup, frames, node, node, frames.get(0).round()).findFirst(),
                true,
                frames.get(frames.size() - 1));
    }

    private static Stream<Routed> joins(Setup setup, List<Frame> frames, int sender, int node, int round) {
        return frames.stream()
                .filter(frame -> frame.round() == round)
                .flatMap(frame -> frame.overlay().positionOf(sender).stream())
                .flatMap(start -> setup.announcing().joins(sender, start, node, round).stream());
    }

    List<Integer> protagonists() {
        return arrives
                ? List.of(followed.orElseThrow().sender())
                : broken.stream()
                        .flatMap(each -> Stream.of(each.node(), each.other()))
                        .filter(node -> node >= 0)
                        .distinct()
                        .toList();
    }

    /** The point whose swarm the message is due at in a round. */
    Optional<Point> aimIn(int round) {
        return followed.filter(join -> round > join.startRound()).map(join -> timetable.aim(join, round - 1));
    }

    /** The position of the node whose edges a frame shows: one that starts its JOIN then, or that lacks an edge in the end. */
    Optional<Point> edgesIn(Frame frame) {
        boolean hasSome = arrives
                ? aimIn(frame.round()).isEmpty()
                : broken.filter(each -> each.kind() == Break.Kind.MISSING_EDGE).isPresent();
        return hasSome ? frame.overlay().positionOf(protagonists().get(0)) : Optional.empty();
    }

    String explanation() {
        if (arrives) {
            return journey(followed.orElseThrow());
        }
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

    private String journey(Routed join) {
        return "In round " + join.startRound() + " node " + join.sender()
                + " announces its place in a later overlay. Its JOIN goes from swarm to swarm, and reaches that of "
                + join.target() + " in round " + last.round() + ".";
    }

    private String death(Point aim) {
        Swarm swarm = last.overlay().lds().swarm(aim);
        IntSet removed = last.removed();
        long justRemoved = swarm.nodes().stream()
                .filter(node -> removed.contains((int) node))
                .count();
        return "It started in round " + followed.orElseThrow().startRound() + " and died in round " + last.round()
                + " in the swarm of " + aim + ", which lists " + Words.count(swarm.size(), "node") + ": " + justRemoved
                + " just removed, " + last.liveIn(swarm) + " live"
                + (last.liveIn(swarm) > 0 ? ", and no copy went to a live one." : ".");
    }
}
