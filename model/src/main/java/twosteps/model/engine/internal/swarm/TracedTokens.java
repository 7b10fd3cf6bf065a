package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Contents;
import twosteps.model.engine.internal.Setup;
import twosteps.model.internal.Ids;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.FreshNodes;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.ring.Point;

/** Tosses the reference engine's coins for every token of a round, and traces those that somebody will use. */
final class TracedTokens {
    private final Stage start;
    private final Coins senderCoins;
    private final Stage arrival;
    private final Demand demand;
    private final Sampling sampling;
    private final FreshNodes freshNodes;
    private final Tracer tracer;
    private final int tokensPerSender;
    private final Harvest harvest = Harvest.empty(0);

    /** By entry of the overlay of the arrival: its number in the roster if it is live and has a use for tokens, or −1. */
    private final int[] users;

    private final boolean[] isHost;

    /** The live members whose own test may differ from the true one, because they lack a departed neighbour. */
    private final Int2ObjectMap<Seat> shortSighted = new Int2ObjectOpenHashMap<>();

    /** Their entries, at their positions. */
    private final Placement shortSightedAt;

    TracedTokens(Setup setup, Past past, Stage start, Demand demand) {
        this.start = start;
        senderCoins = setup.forTokensOf(start.round(), start.coins());
        this.arrival = past.newest();
        this.demand = demand;
        sampling = new Sampling(setup.parameters(), Variant.NONE);
        freshNodes = new FreshNodes(setup.parameters(), Variant.NONE);
        tracer = new Tracer(past, setup.parameters());
        tokensPerSender = setup.parameters().tokensPerRound();
        users = new int[arrival.members().placement().size()];
        isHost = new boolean[users.length];
        for (int entry = 0; entry < users.length; entry++) {
            isHost[entry] = demand.hosts().contains(arrival.node(entry));
            int index = demand.roster().indexOf(arrival.node(entry));
            boolean hasUse = index >= 0 && (demand.slots().count(index) > 0 || isHost[entry]);
            users[entry] = hasUse ? index : -1;
            if (hasUse && arrival.viewGaps().affect(arrival.node(entry))) {
                shortSighted.put(entry, arrival.seat(entry));
            }
        }
        shortSightedAt = Placement.of(shortSighted.keySet().toIntArray(), arrival::position);
    }

    Harvest harvest() {
        for (int entry = 0; entry < start.members().placement().size(); entry++) {
            if (start.members().isLive(entry)) {
                send(entry);
            }
        }
        // The reference engine draws from sorted pools.
        harvest.kept().replaceAll((user, tokens) -> Ids.sorted(tokens));
        harvest.forwarded().replaceAll((user, tokens) -> Ids.sorted(tokens));
        return harvest;
    }

    private void send(int sender) {
        Coins coins = senderCoins.at(start.node(sender));
        for (int number = 0; number < tokensPerSender; number++) {
            Contents.Token token = sampling.draw(number, coins);
            int recipient = sampling.recipient(arrival.members().placement(), token.target(), token.offset());
            if (recipient >= 0
                    && users[recipient] >= 0
                    && (shortSighted.isEmpty() || !shortSighted.containsKey(recipient))) {
                offer(sender, number, recipient);
            }
            if (!shortSighted.isEmpty()) {
                offerToShortSighted(sender, number, token.target(), token.offset());
            }
        }
    }

    private void offerToShortSighted(int sender, int number, Point target, int offset) {
        Swarm candidates = shortSightedAt.within(arrival.ahead().geometry().rightHalf(target));
        for (int rank = 0; rank < candidates.size(); rank++) {
            if (sampling.picks(shortSighted.get(candidates.node(rank)), target, offset)) {
                offer(sender, number, candidates.node(rank));
            }
        }
    }

    private void offer(int sender, int number, int recipient) {
        int member = arrival.node(recipient);
        long tag = Routed.tag(start.node(sender), start.round(), Cargo.Sample.serial(number));
        int slot = freshNodes.slotFor(tag, arrival.coins().at(member));
        if (slot == FreshNodes.KEPT) {
            if (isHost[recipient]) {
                handOver(sender, number, recipient, member, harvest.kept());
            }
        } else if (slot < demand.slots().count(users[recipient])) {
            int occupant = demand.slots().occupant(users[recipient], slot);
            if (demand.roster().contains(occupant)) {
                handOver(sender, number, recipient, occupant, harvest.forwarded());
            }
        }
    }

    private void handOver(int sender, int number, int recipient, int user, Int2ObjectMap<IntList> pools) {
        int node = start.node(sender);
        Routed token = sampling.token(node, start.position(sender), start.round(), number, senderCoins.at(node));
        int lastSend = arrival.round() - 1;
        int scout = tracer.follow(token, sender, start.round(), lastSend);
        if (scout != Tracer.LOST
                && (tracer.coversTarget(token, scout, lastSend)
                        || tracer.holders(token, arrival.round()).get(recipient))) {
            pools.computeIfAbsent(user, key -> new IntArrayList()).add(node);
        }
    }
}
