package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import twosteps.model.churn.Topology;
import twosteps.model.internal.Ids;
import twosteps.model.overlay.Lds;
import twosteps.model.ring.Point;

/**
 * A superset of a round's edges, for worlds that send no copies: every overlay or handover edge and every edge to a
 * slot counts as used. The edges of joins and CONNECTs are exact.
 */
public final class DerivedTopology implements Topology {
    private final int round;
    private final Overlays overlays;
    private final Slots slots;
    private final Int2ObjectMap<List<Connects>> connectsBySender = new Int2ObjectOpenHashMap<>();

    public DerivedTopology(int round, Overlays overlays, Slots slots, List<Connects> connects) {
        this.round = round;
        this.overlays = overlays;
        this.slots = slots;
        for (Connects each : connects) {
            connectsBySender
                    .computeIfAbsent(each.sender(), sender -> new ArrayList<>(1))
                    .add(each);
        }
    }

    @Override
    public int round() {
        return round;
    }

    @Override
    public List<Integer> nodes() {
        return slots.nodes();
    }

    @Override
    public List<Integer> recipientsOf(int node) {
        if (!slots.isLive(node)) {
            return List.of();
        }
        IntList recipients = new IntArrayList(slots.of(node));
        for (Connects each : connectsBySender.getOrDefault(node, List.of())) {
            recipients.addAll(each.members());
            if (each.node() != node && !each.members().isEmpty()) {
                recipients.add(each.node());
            }
        }
        overlays.current().positionOf(node).ifPresent(position -> {
            Lds ahead = overlays.ahead().lds();
            for (int entry : entriesReachedFrom(position, ahead)) {
                recipients.add(ahead.placement().node(entry));
            }
        });
        return Ids.sorted(recipients);
    }

    private int[] entriesReachedFrom(Point position, Lds ahead) {
        return overlays.isHandover()
                ? ahead.entriesWithEdgeTo(position)
                : ahead.placement().entriesWithin(ahead.geometry().neighbourhood(position));
    }
}
