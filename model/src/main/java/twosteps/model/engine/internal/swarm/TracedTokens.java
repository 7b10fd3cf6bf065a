package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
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

/** Tosses the reference engine's coins for every token of a round, and escorts those that somebody will use. */
final class TracedTokens {
    /** So many tokens are traced together: enough to fill the processor, few enough for its cache. */
    private static final int BATCH = 4096;

    private final Stage start;
    private final Coins senderCoins;
    private final Stage arrival;
    private final Demand demand;
    private final Sampling sampling;
    private final FreshNodes freshNodes;
    private final Escort escort;
    private final UsefulTokens useful;
    private final int tokensPerSender;
    private final boolean allArrive;
    private final Harvest harvest;

    /** The live members whose own test may differ from the true one, because they lack a departed neighbour. */
    private final Int2ObjectMap<Seat> shortSighted = new Int2ObjectOpenHashMap<>();

    /** Their entries, at their positions. */
    private final Placement shortSightedAt;

    private final List<Routed> tokens = new ArrayList<>();

    private final IntList recipients = new IntArrayList();

    /** Where the risk of losing any token is negligible, none is followed. */
    TracedTokens(Setup setup, Past past, Stage start, Demand demand, double risk) {
        allArrive = risk <= Risk.NEGLIGIBLE;
        harvest = Harvest.empty(allArrive ? risk : 0);
        this.start = start;
        senderCoins = setup.forTokensOf(start.round(), start.coins());
        this.arrival = past.newest();
        this.demand = demand;
        sampling = new Sampling(setup.parameters(), Variant.NONE);
        freshNodes = new FreshNodes(setup.parameters(), Variant.NONE);
        escort = new Escort(past, setup.parameters());
        tokensPerSender = setup.parameters().tokensPerRound();
        useful = new UsefulTokens(setup.parameters(), arrival, demand);
        for (int entry = 0; entry < arrival.members().placement().size(); entry++) {
            if (useful.hasUse(entry) && arrival.viewGaps().affect(arrival.node(entry))) {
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
            if (tokens.size() >= BATCH) {
                handOver();
            }
        }
        handOver();
        // The reference engine draws from sorted pools.
        harvest.kept().replaceAll((user, pool) -> Ids.sorted(pool));
        harvest.forwarded().replaceAll((user, pool) -> Ids.sorted(pool));
        return new Harvest(harvest.kept(), harvest.forwarded(), harvest.neglected() + escort.neglected());
    }

    private void send(int sender) {
        int node = start.node(sender);
        Coins coins = senderCoins.at(node);
        Coins tags = Routed.tags(node, start.round());
        int count = useful.find(Sampling.tokenCoins(coins), tags);
        for (int i = 0; i < count; i++) {
            if (shortSighted.isEmpty() || !shortSighted.containsKey(useful.recipient(i))) {
                queue(sender, useful.number(i), useful.recipient(i));
            }
        }
        for (int number = 0; number < tokensPerSender && !shortSighted.isEmpty(); number++) {
            offerToShortSighted(sender, number, sampling.draw(number, coins), tags);
        }
    }

    private void offerToShortSighted(int sender, int number, Contents.Token token, Coins tags) {
        Point target = token.target();
        Swarm candidates = shortSightedAt.within(arrival.ahead().geometry().rightHalf(target));
        for (int rank = 0; rank < candidates.size(); rank++) {
            int entry = candidates.node(rank);
            if (useful.wouldUse(entry, tags.at(Cargo.Sample.serial(number)).bits())
                    && sampling.picks(shortSighted.get(entry), target, token.offset())) {
                queue(sender, number, entry);
            }
        }
    }

    private void queue(int sender, int number, int recipient) {
        int node = start.node(sender);
        if (allArrive) {
            give(node, Routed.tag(node, start.round(), Cargo.Sample.serial(number)), arrival.node(recipient));
            return;
        }
        tokens.add(sampling.token(node, start.position(sender), start.round(), number, senderCoins.at(node)));

        recipients.add(recipient);
    }

    /** Traces the queued tokens, and gives those that arrive to their users. */
    private void handOver() {
        int lastSend = arrival.round() - 1;
        int[] scouts =
                escort.follow(tokens.toArray(new Routed[0]), Escort.atTheStart(tokens.size()), start.round(), lastSend);
        for (int i = 0; i < scouts.length; i++) {
            Routed token = tokens.get(i);
            if (scouts[i] != Tracer.LOST
                    && escort.tracer().arrivesAt(token, scouts[i], lastSend, recipients.getInt(i))) {
                give(token.sender(), token.tag(), arrival.node(recipients.getInt(i)));
            }
        }
        tokens.clear();

        recipients.clear();
    }

    private void give(int sender, long tag, int member) {
        int slot = freshNodes.slotFor(tag, arrival.coins().at(member));
        boolean isKept = slot == FreshNodes.KEPT;
        int user = isKept ? member : demand.slots().occupant(demand.roster().indexOf(member), slot);
        if (demand.roster().contains(user)) {
            (isKept ? harvest.kept() : harvest.forwarded())
                    .computeIfAbsent(user, key -> new IntArrayList())
                    .add(sender);
        }
    }
}
