package twosteps.model.engine.internal.ideal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Topology;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Connects;
import twosteps.model.engine.internal.DerivedContents;
import twosteps.model.engine.internal.DerivedTopology;
import twosteps.model.engine.internal.Overlays;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Slots;
import twosteps.model.engine.internal.World;
import twosteps.model.internal.Ids;

/**
 * The series of overlays that the protocol is meant to build, given for free: every fresh node has δ random live
 * sponsors, and every JOIN arrives. It never breaks. While a real run with the same seed and moves is intact, its
 * overlays are these.
 */
public record IdealWorld(Setup setup, Churn churn, Overlays overlays, Slots slots, IntList seated) implements World {
    public static IdealWorld start(Setup setup) {
        Churn churn = Churn.beforeRoundZero(setup.parameters());
        return new IdealWorld(
                setup, churn, Overlays.initial(setup), Slots.requested(churn.roster(), List.of()), IntList.of());
    }

    @Override
    public IdealWorld next(Churn next) {
        int round = next.round();
        Overlays known = overlays.next(round);
        IntList members = IntArrayList.toList(next.roster().nodes().stream()
                .mapToInt(Integer::intValue)
                .filter(node -> known.current().entryOf(node) >= 0));
        Coins coins = setup.coins("ideal sponsors").at(round);
        // A node asks for its sponsors a round ahead, so it has them even if it has just left or matured.
        List<Connects> connects = roster().nodes().stream()
                .filter(node -> !isMember(node))
                .map(node -> new Connects(node, node, sponsors(members, coins.at(node))))
                .toList();
        IntList seated = IntArrayList.toList(connects.stream().mapToInt(Connects::node));
        IntList announced = new IntArrayList(members);
        announced.addAll(seated);
        Overlays listed = known.announcing(round, () -> Ids.sorted(announced));
        return new IdealWorld(setup, next, listed, Slots.requested(next.roster(), connects), seated);
    }

    private IntList sponsors(IntList members, Coins coins) {
        int count = Math.min(setup.parameters().connections(), members.size());
        IntSet chosen = new IntOpenHashSet();
        for (long draw = 0; chosen.size() < count; draw++) {
            chosen.add(members.getInt(coins.at(draw).below(members.size())));
        }
        return Ids.sorted(chosen);
    }

    @Override
    public Optional<Break> broken() {
        return Optional.empty();
    }

    @Override
    public Topology topology() {
        return new DerivedTopology(round(), overlays, seating(), List.of());
    }

    @Override
    public Contents contents() {
        return new DerivedContents(setup, round(), overlays.current(), seating(), true);
    }

    private Seating seating() {
        return new Seating.Listed(slots, seated);
    }

    @Override
    public IntList tokensOf(int node) {
        return IntList.of();
    }

    @Override
    public IntList connectsFor(int node) {
        return IntList.of();
    }

    @Override
    public boolean hasHandoverGap() {
        return false;
    }
}
