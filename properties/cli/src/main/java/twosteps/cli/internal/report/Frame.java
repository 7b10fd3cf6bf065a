package twosteps.cli.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twosteps.model.churn.Move;
import twosteps.model.design.Link;
import twosteps.model.engine.internal.Listing;
import twosteps.model.engine.internal.World;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.overlay.internal.Links;
import twosteps.model.ring.Point;
import twosteps.suite.internal.Json;

/** One round of a film. It keeps no more of the world than it draws from. */
final class Frame {
    private static final int LIVE = 0;
    private static final int DEPARTED = 1;
    private static final int REMOVED_NOW = 2;
    private static final int MOST_LISTED = 150;

    private final int round;
    private final Listing overlay;
    private final BitSet liveEntries = new BitSet();
    private final List<Move> moves;
    private final IntList nonMembers;

    Frame(World world) {
        round = world.round();
        overlay = world.overlays().current();
        moves = world.churn().moves();
        nonMembers = IntArrayList.toList(
                world.roster().nodes().stream().mapToInt(Integer::intValue).filter(node -> !world.isMember(node)));
        IntStream.range(0, overlay.placement().size())
                .filter(entry -> world.roster().contains(overlay.placement().node(entry)))
                .forEach(liveEntries::set);
    }

    int round() {
        return round;
    }

    Listing overlay() {
        return overlay;
    }

    long liveIn(Swarm swarm) {
        return IntStream.range(0, swarm.size())
                .map(swarm::entry)
                .filter(liveEntries::get)
                .count();
    }

    Optional<Integer> oldestMember() {
        return liveEntries.stream().map(overlay.placement()::node).boxed().min(Comparator.naturalOrder());
    }

    IntSet removed() {
        return IntOpenHashSet.toSet(
                moves.stream().filter(Move.Leave.class::isInstance).mapToInt(Move::node));
    }

    ObjectNode json(Ending plot, DrawnNodes cast) {
        IntSet removed = removed();
        Placement listed = overlay.placement();
        ObjectNode json = Json.object()
                .put("round", round)
                .put("listed", listed.size())
                .put("live", liveEntries.cardinality())
                .put("removedCount", removed.size())
                .put("joinedCount", moves.size() - removed.size())
                .put("freshCount", nonMembers.size());
        Optional<Swarm> route = plot.aimIn(round).map(overlay.lds()::swarm);
        plot.aimIn(round)
                .ifPresent(aim -> json.putObject("message")
                        .put("at", aim.fraction())
                        .put("listed", route.orElseThrow().size())
                        .put("live", liveIn(route.orElseThrow())));
        plot.edgesIn(this)
                .ifPresent(position -> overlay.lds()
                        .geometry()
                        .neighbourhood(position)
                        .arcs()
                        .forEach(arc -> json.withArrayProperty("arcs")
                                .addArray()
                                .add(arc.leftEnd().plus(arc.length() / 2).fraction())
                                .add(arc.length() / 2.0 / Point.RING)));
        plot.aimIn(round)
                .or(() -> plot.edgesIn(this))
                .ifPresent(centre -> json.set("closeUp", closeUp(centre, removed, cast)));
        ArrayNode dots = json.putArray("dots");
        for (int entry = 0; entry < listed.size(); entry++) {
            int node = listed.node(entry);
            int state = stateOf(entry, removed);
            boolean onRoute = route.isPresent() && route.orElseThrow().hasEntry(entry);
            int among = onRoute ? route.orElseThrow().size() : state == REMOVED_NOW ? removed.size() : listed.size();
            if (cast.includes(node, onRoute || state == REMOVED_NOW ? MOST_LISTED : cast.dotsPerFrame(), among)) {
                dots.add(node)
                        .add((int) (listed.position(entry).fraction() * 10_000))
                        .add(state);
            }
        }
        removed.intStream()
                .sorted()
                .filter(node -> cast.includes(node, MOST_LISTED, removed.size()))
                .forEach(json.putArray("removed")::add);
        nonMembers
                .intStream()
                .filter(node -> cast.includes(node, MOST_LISTED, nonMembers.size()))
                .forEach(json.putArray("fresh")::add);
        return json;
    }

    private int stateOf(int entry, IntSet removed) {
        return liveEntries.get(entry)
                ? LIVE
                : removed.contains(overlay.placement().node(entry)) ? REMOVED_NOW : DEPARTED;
    }

    /** The nodes within 2ρ of a point, each with its distance from there in thousandths of ρ. */
    private ObjectNode closeUp(Point centre, IntSet removed, DrawnNodes cast) {
        long radius = overlay.lds().geometry().swarmRadius();
        Swarm near = overlay.placement().within(Links.arc(overlay.lds().geometry(), Link.STAY, centre));
        ObjectNode json = Json.object().put("at", centre.fraction()).put("listed", near.size());
        ArrayNode dots = json.putArray("dots");
        for (int rank = 0; rank < near.size(); rank++) {
            long rightwards = centre.unitsTo(overlay.placement().position(near.entry(rank)));
            double distance = (double) (rightwards > Point.RING / 2 ? rightwards - Point.RING : rightwards);
            if (cast.includes(near.node(rank), MOST_LISTED, near.size())) {
                dots.add(near.node(rank))
                        .add((int) Math.floor(1000 * distance / radius))
                        .add(stateOf(near.entry(rank), removed));
            }
        }
        return json;
    }
}
