package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Topology;
import twosteps.model.engine.Break;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Routed;

/** The whole network at the end of a round, as only an observer can see it. Immutable. */
public interface World {
    Churn churn();

    Overlays overlays();

    /** The rest of the round that starts with this churn: receive, compute, send. */
    World next(Churn churn);

    Optional<Break> broken();

    Topology topology();

    Contents contents();

    /** The members whose tokens a fresh node or a host held in this round, in any order. */
    IntList tokensOf(int node);

    /** The members that were asked in this round to sponsor a node, by itself or by its host, in any order. */
    IntList connectsFor(int node);

    /** For each node, the live members that have it in their slots. Each call works them out anew. */
    default IntFunction<IntList> sponsors() {
        Contents contents = contents();
        Int2ObjectMap<IntList> byNode = new Int2ObjectOpenHashMap<>();
        for (int member : roster().nodes()) {
            contents.slotsOf(member)
                    .forEach(node -> byNode.computeIfAbsent((int) node, key -> new IntArrayList())
                            .add(member));
        }
        return node -> byNode.getOrDefault(node, IntList.of());
    }

    /**
     * For a world too large to route in copy by copy: whether a member's message that is due in this round has reached the
     * live nodes of its target's swarm.
     */
    default Optional<Predicate<Routed>> delivery() {
        return Optional.empty();
    }

    /** Whether, in a handover, a live member has not heard of a node of the next overlay whose neighbourhood it is in. */
    boolean hasHandoverGap();

    /** Over all points of the ring. */
    default int fewestLiveInASwarm() {
        return Windows.fewest(
                overlay().placement(),
                2 * overlay().geometry().swarmRadius(),
                entry -> roster().contains(overlay().placement().node(entry)));
    }

    /** An upper bound on the probability that shortcuts have changed the run so far. */
    default double neglected() {
        return 0;
    }

    default int round() {
        return churn().round();
    }

    default Roster roster() {
        return churn().roster();
    }

    default Lds overlay() {
        return overlays().current().lds();
    }

    /** Whether the run ends with this round. It also ends at a break, which must not pass for a success. */
    default boolean isLast(Parameters parameters) {
        return broken().isPresent() || round() + 1 >= parameters.rounds();
    }

    default boolean isMember(int node) {
        return roster().contains(node) && overlays().current().entryOf(node) >= 0;
    }

    /** F_t: the live nodes that joined in an earlier round and are not yet members. */
    default List<Integer> freshNodes() {
        Roster roster = roster();
        return IntStream.range(0, roster.size())
                .map(roster::node)
                .filter(node -> overlays().current().entryOf(node) < 0 && roster.age(node, round()) > 0)
                .boxed()
                .toList();
    }
}
