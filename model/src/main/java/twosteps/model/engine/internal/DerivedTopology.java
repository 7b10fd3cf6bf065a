package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import twosteps.model.churn.Topology;
import twosteps.model.internal.Ids;
import twosteps.model.internal.Lazy;
import twosteps.model.overlay.internal.Stretches;

/**
 * A superset of a round's edges, for worlds that send no copies: every overlay or handover edge and every edge to a slot
 * counts as used. The edges of joins and CONNECTs are exact.
 */
public final class DerivedTopology implements Topology {
    private final int round;
    private final Listing current;
    private final Listing ahead;
    private final boolean isHandover;
    private final Seating seating;
    private final List<Connects> connects;
    private final Supplier<Map<Integer, List<Connects>>> connectsBySender;

    public DerivedTopology(int round, Overlays overlays, Seating seating, List<Connects> connects) {
        this.round = round;
        current = overlays.current();
        ahead = overlays.ahead();
        isHandover = overlays.isHandover();
        this.seating = seating;
        this.connects = connects;
        connectsBySender = new Lazy<>(() -> connects.stream().collect(Collectors.groupingBy(Connects::sender)));
    }

    @Override
    public int round() {
        return round;
    }

    @Override
    public List<Integer> nodes() {
        return seating.nodes();
    }

    @Override
    public List<Integer> recipientsOf(int node) {
        if (!seating.isLive(node)) {
            return List.of();
        }
        IntList recipients = besideTheOverlay(node);
        Stretches.entries(reachOf(node)).map(ahead.placement()::node).forEach(recipients::add);
        return Ids.sorted(recipients);
    }

    @Override
    public List<Integer> sendersOf(int node) {
        IntList senders = IntArrayList.toList(seating.sponsorsOf(node));
        for (Connects each : connects) {
            if (each.members().contains(node) || (each.node() == node && isGift(each))) {
                senders.add(each.sender());
            }
        }
        ahead.positionOf(node)
                .ifPresent(position -> Stretches.entries(
                                isHandover
                                        ? Stretches.within(current.lds(), position)
                                        : Stretches.withEdgeTo(current.lds(), position))
                        .map(current.placement()::node)
                        .filter(seating::isLive)
                        .forEach(senders::add));
        return Ids.sorted(senders);
    }

    /** Counts a sender's edges into the overlay stretch by stretch, and only its others one by one. */
    @Override
    public List<Integer> sharingSendersWith(int node) {
        Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
        int[] steps = new int[ahead.placement().size() + 1];
        for (int sender : sendersOf(node)) {
            List<Stretches.Stretch> reach = reachOf(sender);
            for (Stretches.Stretch stretch : reach) {
                steps[stretch.from()]++;
                steps[stretch.to()]--;
            }
            Ids.sorted(besideTheOverlay(sender)).forEach((int recipient) -> {
                if (!Stretches.contain(reach, ahead.entryOf(recipient))) {
                    shared.addTo(recipient, 1);
                }
            });
        }
        for (int entry = 0, senders = 0; entry < ahead.placement().size(); entry++) {
            senders += steps[entry];
            if (senders > 0) {
                shared.addTo(ahead.placement().node(entry), senders);
            }
        }
        return Ids.byFallingCount(shared);
    }

    private IntList besideTheOverlay(int sender) {
        IntList recipients =
                current.entryOf(sender) < 0 ? new IntArrayList() : new IntArrayList(seating.slotsOf(sender));
        for (Connects each : connectsBySender.get().getOrDefault(sender, List.of())) {
            recipients.addAll(each.members());
            if (isGift(each)) {
                recipients.add(each.node());
            }
        }
        return recipients;
    }

    /** A host that has tokens to ask with gives its joiner some too. */
    private static boolean isGift(Connects connects) {
        return connects.node() != connects.sender() && !connects.members().isEmpty();
    }

    private List<Stretches.Stretch> reachOf(int sender) {
        return current.positionOf(sender)
                .map(position -> isHandover
                        ? Stretches.withEdgeTo(ahead.lds(), position)
                        : Stretches.within(ahead.lds(), position))
                .orElse(List.of());
    }
}
