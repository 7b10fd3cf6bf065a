package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Connects;
import twosteps.model.engine.internal.Slots;
import twosteps.model.internal.Ids;
import twosteps.model.protocol.internal.FreshNodes;

/** What last round's CONNECTs come to, counted without listing the slots unless some member has too few. */
final class Admission {
    /** The CONNECTs for so many nodes are counted together, on one core. */
    private static final int CHUNK = 1 << 14;

    private final Roster roster;
    private final List<Connects> connects;
    private final Optional<Slots> overflowing;
    private final Int2IntMap sponsorCounts = new Int2IntOpenHashMap();
    private final Int2DoubleMap reachOfSponsors = new Int2DoubleOpenHashMap();

    /** The probabilities are those with which a token reaches each node of the roster. */
    Admission(List<Connects> connects, Roster roster, double[] probabilities, FreshNodes rules, Coins nodeCoins) {
        this.roster = roster;
        this.connects = connects;
        int[] requests = count(connects, probabilities);
        overflowing = Arrays.stream(requests).allMatch(count -> count <= rules.slotCount())
                ? Optional.empty()
                : Optional.of(Slots.requested(roster, connects).granted(rules, nodeCoins));
        if (overflowing.isPresent()) {
            count(
                    connects.stream()
                            .map(each -> new Connects(each.node(), each.sender(), granting(each.node())))
                            .toList(),
                    probabilities);
        }
    }

    /** Notes each node's sponsors if all its requests are granted, and returns each member's requests. */
    private int[] count(List<Connects> all, double[] probabilities) {
        int[] sponsors = new int[all.size()];
        double[] reach = new double[all.size()];
        int[] requests = IntStream.range(0, (all.size() + CHUNK - 1) / CHUNK)
                .parallel()
                .mapToObj(chunk -> {
                    int first = chunk * CHUNK;
                    int[] counts = new int[roster.size()];
                    Connects.forEach(
                            all.subList(first, Math.min(all.size(), first + CHUNK)), roster, (number, member) -> {
                                int sponsor = roster.indexOf(member);
                                if (sponsor >= 0) {
                                    counts[sponsor]++;
                                    sponsors[first + number]++;
                                    reach[first + number] += probabilities[sponsor];
                                }
                            });
                    return counts;
                })
                .reduce((some, more) -> IntStream.range(0, some.length)
                        .map(sponsor -> some[sponsor] + more[sponsor])
                        .toArray())
                .orElse(new int[0]);
        for (int number = 0; number < all.size(); number++) {
            sponsorCounts.put(all.get(number).node(), sponsors[number]);
            reachOfSponsors.put(all.get(number).node(), reach[number]);
        }
        return requests;
    }

    private IntList granting(int node) {
        IntList asked = Connects.membersFor(node, connects);
        IntList granting = new IntArrayList(asked.size());
        for (int i = 0; i < asked.size(); i++) {
            int sponsor = roster.indexOf(asked.getInt(i));
            if (sponsor >= 0
                    && (overflowing.isEmpty() || overflowing.orElseThrow().holds(sponsor, node))) {
                granting.add(asked.getInt(i));
            }
        }
        return granting;
    }

    IntList sponsorsOf(int node) {
        return Ids.deferred(sponsorCounts.get(node), () -> granting(node));
    }

    IntList seated() {
        return IntArrayList.toList(
                connects.stream().mapToInt(Connects::node).filter(node -> sponsorCounts.get(node) > 0));
    }

    /** For each node, the probability that a token reaches one of its sponsors. */
    Int2DoubleMap reachOfSponsors() {
        return reachOfSponsors;
    }

    List<Connects> requests() {
        return connects;
    }
}
