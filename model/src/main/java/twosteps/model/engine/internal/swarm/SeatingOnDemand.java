package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.List;
import java.util.function.Supplier;
import twosteps.model.chance.Coins;
import twosteps.model.engine.internal.Connects;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Slots;
import twosteps.model.internal.Lazy;
import twosteps.model.protocol.internal.FreshNodes;

/** Finds a few members' slots by a scan of the requests, and lists all slots only for whoever keeps asking. */
final class SeatingOnDemand implements Seating {
    /** Listing all slots costs about so many scans. */
    private static final int MOST_SCANS = 64;

    private final List<Integer> nodes;
    private final IntList seated;
    private final Supplier<List<Connects>> requests;
    private final FreshNodes rules;
    private final Coins nodeCoins;
    private final Supplier<Slots> slots = new Lazy<>(this::list);
    /** It decides how an answer is found, and never what it is. */
    private int scans;

    SeatingOnDemand(
            List<Integer> nodes, IntList seated, Supplier<List<Connects>> requests, FreshNodes rules, Coins nodeCoins) {
        this.nodes = nodes;
        this.seated = seated;
        this.requests = new Lazy<>(requests);
        this.rules = rules;
        this.nodeCoins = nodeCoins;
    }

    @Override
    public List<Integer> nodes() {
        return nodes;
    }

    @Override
    public IntList seated() {
        return seated;
    }

    @Override
    public Slots slots() {
        return slots.get();
    }

    private Slots list() {
        Int2IntMap numbers = new Int2IntOpenHashMap(nodes.size());
        numbers.defaultReturnValue(-1);
        nodes.forEach(node -> numbers.put((int) node, numbers.size()));
        return Slots.requested(nodes, numbers::get, requests.get()).granted(rules, nodeCoins);
    }

    @Override
    public IntList slotsOf(int node) {
        if (seated.isEmpty() || !isLive(node)) {
            return IntList.of();
        }
        if (scans >= MOST_SCANS) {
            return slots().of(node);
        }
        scans++;
        IntList asking = IntArrayList.toList(requests.get().stream()
                .filter(each -> each.members().contains(node))
                .mapToInt(Connects::node));
        return IntLists.unmodifiable(rules.slots(asking, nodeCoins.at(node)));
    }
}
