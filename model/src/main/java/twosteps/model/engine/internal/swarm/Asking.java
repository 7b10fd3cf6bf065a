package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.engine.internal.Connects;
import twosteps.model.engine.internal.pools.Order;
import twosteps.model.engine.internal.pools.Pools;
import twosteps.model.engine.internal.pools.Revealed;
import twosteps.model.parameters.Parameters;

/**
 * All that decides whom nodes ask for a slot in one round of the large engine. That is some bytes a node, where the
 * CONNECTs are thousands, so contents keep this and draw them again when somebody reads a slot.
 *
 * @param earlier of the tokens that arrived a round ago
 * @param later the senders of those that arrive now
 * @param fresh the fresh nodes that draw from sampled tokens, and not from a gift
 * @param gifted the others
 */
record Asking(
        Parameters parameters,
        Revealed earlier,
        IntList later,
        List<Order> orders,
        IntSet fresh,
        IntList gifted,
        Map<Integer, List<Integer>> joiners,
        Coins coins) {

    /** A host draws twice for each joiner, and a fresh node once more for itself. */
    static int draws(int joiners, boolean isFresh) {
        return 2 * joiners + (isFresh ? 1 : 0);
    }

    Pools pools() {
        return new Pools(parameters, earlier, Revealed.nothingOf(later, parameters.tokensPerRound()), orders, coins);
    }

    /** By joiner. */
    Int2ObjectMap<IntList> gifts(Pools pools) {
        Int2ObjectMap<IntList> gifts = new Int2ObjectOpenHashMap<>();
        joiners.forEach((host, guests) -> IntStream.range(0, guests.size())
                .forEach(guest ->
                        gifts.put((int) guests.get(guest), pools.drawsOf(host).get(2 * guest + 1))));
        return gifts;
    }

    /** A node that has only its gift asks all of it. */
    List<Connects> connects(Pools pools, Int2ObjectMap<IntList> lastGifts) {
        List<Connects> sent = new ArrayList<>();
        gifted.forEach((int node) -> sent.add(new Connects(node, node, lastGifts.get(node))));
        fresh.forEach((int node) -> sent.add(new Connects(
                node, node, pools.drawsOf(node).get(pools.drawsOf(node).size() - 1))));
        joiners.forEach((host, guests) -> IntStream.range(0, guests.size())
                .forEach(guest -> sent.add(new Connects(
                        guests.get(guest), host, pools.drawsOf(host).get(2 * guest)))));
        sent.sort(Comparator.comparingInt(Connects::node));
        return sent;
    }

    /** The same from nothing but the round before. */
    List<Connects> connectsAfter(Asking before) {
        return connects(pools(), gifted.isEmpty() ? new Int2ObjectOpenHashMap<>() : before.gifts(before.pools()));
    }
}
