package twosteps.model.engine.internal.pools;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.Draws;
import twosteps.model.chance.internal.SplitMix;
import twosteps.model.internal.Ids;
import twosteps.model.parameters.Parameters;

/**
 * What the nodes draw from their pools in one round. δ members drawn from a random share of a pool are δ members drawn
 * from the pool, provided that the share has so many. It is made so large that this fails only negligibly often.
 */
public final class Pools {
    /** A share is too small with probability at most e to the minus this. */
    private static final double SAFETY = 40;

    /** What is known of so many senders fits a processor's cache, which makes the search five times faster. */
    private static final int SENDERS_IN_A_BLOCK = 1 << 15;

    /** The shares of so many orders are held at once. */
    private static final int ORDERS_IN_A_BATCH = 8192;

    private final int connections;
    private final Senders senders;
    private final Coins coins;
    private final Int2ObjectMap<Drawn> byNode = new Int2ObjectOpenHashMap<>();
    private final Revealed revealed;
    private final double neglected;

    /** An order, and the probability with which each of its draws may take a member of the pool. */
    private record Sized(Order order, double each) {}

    /** The draws of one node, and its whole pool where that was drawn. */
    private record Drawn(Order order, List<IntList> draws, Optional<IntList> whole) {}

    /**
     * Serves the orders in turn.
     *
     * @param earlier of the tokens that arrived a round ago
     * @param later of those that arrive now
     */
    public Pools(Parameters parameters, Revealed earlier, Revealed later, List<Order> orders, Coins coins) {
        this.coins = coins;
        senders = new Senders(earlier, later);
        connections = parameters.connections();
        int[] nodes = senders.nodes();
        List<Thinning> blocks = IntStream.iterate(0, from -> from < nodes.length, from -> from + SENDERS_IN_A_BLOCK)
                .mapToObj(from -> new Thinning(
                        earlier,
                        later,
                        Arrays.copyOfRange(nodes, from, Math.min(nodes.length, from + SENDERS_IN_A_BLOCK))))
                .toList();
        List<Sized> sized = orders.stream()
                .map(order -> sized(order, parameters.tokensPerRound()))
                .toList();
        for (int from = 0; from < sized.size(); from += ORDERS_IN_A_BATCH) {
            serve(sized.subList(from, Math.min(sized.size(), from + ORDERS_IN_A_BATCH)), blocks)
                    .forEach(drawn -> byNode.put(drawn.order().node(), drawn));
        }
        revealed = Revealed.joined(blocks.stream().map(Thinning::ofTheLater).toList(), parameters.tokensPerRound());
        neglected = FastMath.exp(-SAFETY)
                * sized.stream()
                        .filter(order -> order.each() < 1)
                        .mapToLong(order -> order.order().draws() + 1)
                        .sum();
    }

    private Sized sized(Order order, int tokensPerRound) {
        double mean = senders.groups(order).stream()
                .mapToDouble(group -> group.size() * group.inPool())
                .sum();
        // Lemma 27 asks for τ/100 tokens, so a pool that might have fewer is drawn whole.
        boolean isWhole = mean <= meanToReach(Math.max(connections, tokensPerRound / 100.0));
        return new Sized(order, isWhole ? 1 : meanToReach(connections) / mean);
    }

    /** Blocks share nothing and have their own coins, so any number of cores gives the same. */
    private List<Drawn> serve(List<Sized> batch, List<Thinning> blocks) {
        double[] shares = batch.stream()
                .mapToDouble(sized -> inAny(sized.each(), sized.order().draws()))
                .toArray();
        IntStream.range(0, blocks.size()).parallel().forEach(block -> {
            blocks.get(block).startBatch();
            for (int user = 0; user < batch.size(); user++) {
                Order order = batch.get(user).order();
                blocks.get(block)
                        .serve(
                                order,
                                shares[user],
                                coins.at(order.node()).named("share").at(block));
            }
        });
        int parts = Math.max(1, blocks.size());
        return IntStream.range(0, parts)
                .parallel()
                .mapToObj(part -> {
                    IntArrayList share = new IntArrayList();
                    return IntStream.range(batch.size() * part / parts, batch.size() * (part + 1) / parts)
                            .mapToObj(user -> {
                                share.clear();
                                blocks.forEach(block -> block.copyShare(user, share));
                                return drawnFrom(share, batch.get(user));
                            })
                            .toList();
                })
                .flatMap(List::stream)
                .toList();
    }

    private Drawn drawnFrom(IntArrayList share, Sized sized) {
        Coins own = coins.at(sized.order().node());
        List<IntList> draws = new ArrayList<>();
        for (IntArrayList part : split(share, sized.each(), sized.order().draws(), own.named("split"))) {
            draws.add(choose(part, connections, own.at(draws.size())));
        }
        return new Drawn(
                sized.order(),
                draws,
                sized.each() < 1 ? Optional.empty() : Optional.of(new IntImmutableList(share.toIntArray())));
    }

    /** By Chernoff's bound, a sum of independent bits with this mean is safely at least the count. */
    private static double meanToReach(double count) {
        return count + SAFETY + Math.sqrt(SAFETY * (SAFETY + 2 * count));
    }

    private static double inAny(double each, int shares) {
        return 1 - FastMath.pow(1 - each, shares);
    }

    /** Independent shares, from their union. Each member is in each with one probability, given that it is in some. */
    static List<IntArrayList> split(IntArrayList union, double each, int count, Coins coins) {
        if (count == 1) {
            return List.of(union);
        }
        List<IntArrayList> shares = new ArrayList<>();
        byte[] placed = new byte[union.size()];
        for (int left = count; left > 0; left--) {
            // Thresholds for 62 fair bits, if the member is in no share yet and if it is, which saves unpredictable
            // branches.
            long[] below = {(long) (0x1p62 * (left == 1 ? 1 : each / inAny(each, left))), (long) (0x1p62 * each)};
            int[] share = new int[union.size()];
            int size = 0;
            long key = coins.at(left).bits();
            for (int place = 0; place < placed.length; place++) {
                int isIn = (int) (((SplitMix.at(key, place) >>> 2) - below[placed[place]]) >>> (Long.SIZE - 1));
                placed[place] |= (byte) isIn;
                share[size] = union.getInt(place);
                size += isIn;
            }
            shares.add(IntArrayList.wrap(share, size));
        }
        return shares;
    }

    /** Up to so many random ones, still block by block. It picks those to drop, which are mostly fewer. */
    private static IntList choose(IntArrayList share, int count, Coins tosses) {
        int size = share.size();
        byte[] dropped = new byte[size];
        // Floyd's way to a uniform subset.
        for (int among = count + 1; among <= size; among++) {
            int place = SplitMix.below(SplitMix.at(tosses.bits(), among), among);
            dropped[dropped[place] == 0 ? place : among - 1] = 1;
        }
        int[] chosen = new int[Math.min(count, size)];
        for (int place = 0, kept = 0; kept < chosen.length; place++) {
            chosen[kept] = share.getInt(place);
            kept += 1 - dropped[place];
        }
        return new IntImmutableList(chosen);
    }

    /** As many lists of members as the node ordered. */
    public List<IntList> drawsOf(int node) {
        return byNode.get(node).draws();
    }

    /**
     * A node's pool, for observers. Where only a share was drawn, its size is drawn now from that one pool's law, and
     * random senders fill it up. No step of the protocol reads that.
     */
    public IntList of(int node) {
        Drawn drawn = byNode.get(node);
        return drawn == null ? IntList.of() : drawn.whole().orElseGet(() -> filledUp(drawn));
    }

    private IntList filledUp(Drawn drawn) {
        Coins own = coins.at(drawn.order().node()).named("rest");
        List<Senders.Group> groups = senders.groups(drawn.order());
        int size = IntStream.range(0, groups.size())
                .map(group -> Draws.largeBinomial(
                        groups.get(group).size(), groups.get(group).inPool(), own.at(group)))
                .sum();
        IntList used = drawn.draws().size() == 1
                ? drawn.draws().get(0)
                : Ids.sorted(IntArrayList.toList(drawn.draws().stream().flatMapToInt(IntList::intStream)));
        return Ids.deferred(Math.max(size, used.size()), () -> {
            IntSet pool = new IntOpenHashSet(used);
            IntList others = senders.reaching(drawn.order());
            for (long attempt = groups.size(); pool.size() < size; attempt++) {
                pool.add(others.getInt(own.at(attempt).below(others.size())));
            }
            return Ids.sorted(pool);
        });
    }

    /** Of the tokens that arrive now. The next round's draws go on from there. */
    public Revealed revealed() {
        return revealed;
    }

    /** A bound on the probability that some share, or some pool that was not drawn whole, was too small. */
    public double neglected() {
        return neglected;
    }
}
