package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Roster;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Breaks;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Connects;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Slots;
import twosteps.model.internal.Ids;
import twosteps.model.protocol.internal.FreshNodes;

/**
 * The care of fresh nodes in the swarm engine, which lists every pool and every slot.
 *
 * @param pools the tokens that each fresh node and each host held
 *
 * @param tokens the tokens in flight to each node
 * @param sponsored the nodes in anybody's slots
 */
record WholePools(
        Slots slots,
        IntList sponsored,
        Int2ObjectMap<IntList> pools,
        List<Connects> connects,
        Int2ObjectMap<IntList> tokens,
        Optional<Break> unsponsored,
        double neglected)
        implements Sponsorship {
    static Sponsorship none(Roster roster) {
        Int2ObjectMap<IntList> nothing = new Int2ObjectOpenHashMap<>();
        return new WholePools(
                Slots.requested(roster, List.of()), IntList.of(), nothing, List.of(), nothing, Optional.empty(), 0);
    }

    @Override
    public Seating seating() {
        return new Seating.Listed(slots, sponsored);
    }

    @Override
    public IntList tokensOf(int node) {
        return IntLists.unmodifiable(pools.getOrDefault(node, IntList.of()));
    }

    @Override
    public Sponsorship next(Setup setup, Past past, Churn churn) {
        Stage stage = past.newest();
        Roster roster = churn.roster();
        FreshNodes rules = new FreshNodes(setup.parameters(), setup.variant());
        Slots granted = Slots.requested(roster, connects).granted(rules, stage.coins());
        Map<Integer, List<Integer>> joiners = churn.joinersByHost();
        Harvest harvest = Harvest.of(setup, past, new Demand(roster, granted, joiners.keySet()));

        IntList seated = new IntArrayList();
        List<Break> breaks = new ArrayList<>();
        Int2ObjectMap<IntList> held = new Int2ObjectOpenHashMap<>(connects.size() + joiners.size());
        List<Connects> sent = new ArrayList<>();

        for (Connects before : connects) {
            int node = before.node();
            boolean hasSlot = hasSlot(before, roster, granted);
            if (hasSlot) {
                seated.add(node);
            }
            if (roster.contains(node) && stage.members().listing().entryOf(node) < 0) {
                if (!hasSlot) {
                    breaks.add(Sponsorship.withoutSlot(before, roster, stage.round()));
                }
                held.put(node, pool(node, harvest));
                Coins coins = stage.coins().at(node);
                IntList pool = rules.pools(held.get(node), joiners.containsKey(node), coins)
                        .forConnects();
                sent.add(new Connects(node, node, new IntImmutableList(rules.connectsFor(node, pool, coins))));
            }
        }
        Int2ObjectMap<IntList> inFlight = harvest.forwarded();
        joiners.forEach((host, guests) -> {
            Coins coins = stage.coins().at(host);
            FreshNodes.Pools own =
                    rules.pools(held.computeIfAbsent((int) host, key -> pool(host, harvest)), true, coins);
            for (int guest : guests) {
                sent.add(new Connects(
                        guest, host, new IntImmutableList(rules.connectsFor(guest, own.forConnects(), coins))));
                inFlight.put(guest, Ids.sorted(IntArrayList.wrap(rules.giftFor(guest, own.forGifts(), coins))));
            }
        });
        sent.sort(Comparator.comparingInt(Connects::node));
        return new WholePools(
                granted, seated, held, sent, inFlight, breaks.stream().min(Breaks.ORDER), harvest.neglected());
    }

    private IntList pool(int node, Harvest harvest) {
        IntList received = tokens.getOrDefault(node, IntList.of());
        if (!harvest.kept().containsKey(node)) {
            return received;
        }
        IntList pool = new IntArrayList(received);
        pool.addAll(harvest.kept().get(node));
        return Ids.sorted(pool);
    }

    private static boolean hasSlot(Connects connects, Roster roster, Slots slots) {
        for (int i = 0; i < connects.members().size(); i++) {
            int sponsor = roster.indexOf(connects.members().getInt(i));
            if (sponsor >= 0 && slots.holds(sponsor, connects.node())) {
                return true;
            }
        }
        return false;
    }
}
