package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Roster;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Breaks;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Connects;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.pools.Order;
import twosteps.model.engine.internal.pools.Pools;
import twosteps.model.engine.internal.pools.Revealed;
import twosteps.model.internal.Ids;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.FreshNodes;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.protocol.internal.SamplingLaw;
import twosteps.model.protocol.internal.Timetable;

/**
 * The care of fresh nodes in the large engine, which draws only a share of each pool and lists no slots. The tokens that
 * sponsors pass on are drawn a round later than they are sent, when it is known how often their recipient draws.
 *
 * @param askings of this round and the two before it
 * @param gifts those in flight, by joiner
 * @param lastGifts those that arrived in this round
 *
 */
record ThinnedPools(
        List<Asking> askings,
        Pools pools,
        List<Connects> connects,
        Int2ObjectMap<IntList> gifts,
        Int2ObjectMap<IntList> lastGifts,
        Admission admission,
        Roster roster,
        Coins nodeCoins,
        Optional<Break> unsponsored,
        double neglected)
        implements Sponsorship {

    static Sponsorship none(Setup setup, Roster roster) {
        Parameters parameters = setup.parameters();
        Coins unused = setup.coins("pools");
        Asking nobody = new Asking(
                parameters,
                Revealed.nothingOf(IntList.of(), parameters.tokensPerRound()),
                IntList.of(),
                List.of(),
                IntSet.of(),
                IntList.of(),
                Map.of(),
                unused);
        Int2ObjectMap<IntList> nothing = new Int2ObjectOpenHashMap<>();
        Admission empty =
                new Admission(List.of(), roster, new double[0], new FreshNodes(parameters, Variant.NONE), unused);
        return new ThinnedPools(
                List.of(nobody, nobody, nobody),
                nobody.pools(),
                List.of(),
                nothing,
                nothing,
                empty,
                roster,
                unused,
                Optional.empty(),
                0);
    }

    @Override
    public Sponsorship next(Setup setup, Past past, Churn churn) {
        Stage stage = past.newest();
        Roster live = churn.roster();
        Map<Integer, List<Integer>> joiners = churn.joinersByHost();
        int startRound = stage.round() - Timetable.of(setup.parameters()).dilation();
        boolean hasTokens = startRound >= 0 && !(connects.isEmpty() && joiners.isEmpty());
        double[] reach = hasTokens ? reachOfAToken(setup.parameters(), stage, live) : new double[live.size()];
        FreshNodes rules = new FreshNodes(setup.parameters(), Variant.NONE);
        Coins nodeCoins = stage.coins();
        Admission admitted = new Admission(connects, live, reach, rules, nodeCoins);
        List<Connects> waiting = connects.stream()
                .filter(each ->
                        live.contains(each.node()) && stage.members().listing().entryOf(each.node()) < 0)
                .toList();
        IntList senders = hasTokens ? past.stage(startRound).members().ascending() : IntList.of();
        Asking asking = asking(
                setup,
                waiting,
                senders,
                joiners,
                host -> reach[live.indexOf(host)] / 2,
                setup.coins("pools").at(stage.round()));
        Pools drawn = asking.pools();
        Optional<Break> broken = waiting.stream()
                .filter(each -> admitted.sponsorsOf(each.node()).isEmpty())
                .map(each -> Sponsorship.withoutSlot(each, live, stage.round()))
                .min(Breaks.ORDER);
        // A member that lacks a neighbour may accept tokens that are not meant for it.
        double risk = !hasTokens
                ? 0
                : stage.viewGaps().affectedMembers() > 0
                        ? 1
                        : past.lossToALiveNode(startRound)
                                * senders.size()
                                * setup.parameters().tokensPerRound();
        return new ThinnedPools(
                List.of(asking, askings.get(0), askings.get(1)),
                drawn,
                asking.connects(drawn, gifts),
                asking.gifts(drawn),
                gifts,
                admitted,
                live,
                nodeCoins,
                broken,
                risk + drawn.neglected());
    }

    private Asking asking(
            Setup setup,
            List<Connects> waiting,
            IntList senders,
            Map<Integer, List<Integer>> joiners,
            IntToDoubleFunction kept,
            Coins coins) {
        IntSet fresh = new IntOpenHashSet();
        IntList gifted = new IntArrayList();
        waiting.forEach(each -> (gifts.containsKey(each.node()) ? gifted : fresh).add(each.node()));
        IntList users = new IntArrayList(fresh);
        users.addAll(joiners.keySet());
        double slotAndCoin = 4.0 * setup.parameters().connections();
        List<Order> orders = Ids.sorted(users)
                .intStream()
                .mapToObj(node -> new Order(
                        node,
                        admission.reachOfSponsors().get(node) / slotAndCoin,
                        joiners.containsKey(node) ? kept.applyAsDouble(node) : 0,
                        Asking.draws(joiners.getOrDefault(node, List.of()).size(), fresh.contains(node))))
                .toList();
        return new Asking(setup.parameters(), pools.revealed(), senders, orders, fresh, gifted, joiners, coins);
    }

    /** For each node of the roster. */
    private static double[] reachOfAToken(Parameters parameters, Stage stage, Roster roster) {
        SamplingLaw law = new SamplingLaw(stage.members().lds(), new Sampling(parameters, Variant.NONE).offsets());
        double[] reach = new double[roster.size()];
        for (int entry = 0; entry < stage.members().placement().size(); entry++) {
            if (stage.members().isLive(entry)) {
                reach[roster.indexOf(stage.node(entry))] = law.probability(entry);
            }
        }
        return reach;
    }

    @Override
    public Seating seating() {
        return seating(admission::requests);
    }

    @Override
    public Seating lastingSeating() {
        // Through locals, so that the seating keeps nothing else of this round alive.
        Asking last = askings.get(1);
        Asking before = askings.get(2);
        return seating(() -> last.connectsAfter(before));
    }

    private Seating seating(Supplier<List<Connects>> requests) {
        return new SeatingOnDemand(
                roster.nodes(),
                admission.seated(),
                requests,
                new FreshNodes(askings.get(0).parameters(), Variant.NONE),
                nodeCoins);
    }

    @Override
    public Optional<IntFunction<IntList>> sponsors() {
        return Optional.of(admission::sponsorsOf);
    }

    @Override
    public IntList tokensOf(int node) {
        return lastGifts.containsKey(node) && roster.contains(node) ? lastGifts.get(node) : pools.of(node);
    }
}
