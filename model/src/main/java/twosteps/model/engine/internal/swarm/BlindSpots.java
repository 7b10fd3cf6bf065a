package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import twosteps.model.churn.Roster;
import twosteps.model.engine.Break;

/**
 * The listed nodes that a member ought to know and does not. Nearly always there are none, and then every view is a
 * slice of the overlay.
 */
final class BlindSpots {
    static final BlindSpots NONE = new BlindSpots(new Int2ObjectOpenHashMap<>());

    private final Int2ObjectMap<IntSet> unknownTo;

    private BlindSpots(Int2ObjectMap<IntSet> unknownTo) {
        this.unknownTo = unknownTo;
    }

    /** Collects the pairs (member, node that it lacks) that a search reports. */
    static BlindSpots collect(Consumer<Pairs> search) {
        Int2ObjectMap<IntSet> unknownTo = new Int2ObjectOpenHashMap<>();
        search.accept((member, unknown) ->
                unknownTo.computeIfAbsent(member, key -> new IntOpenHashSet()).add(unknown));
        return unknownTo.isEmpty() ? NONE : new BlindSpots(unknownTo);
    }

    interface Pairs {
        void add(int member, int unknown);
    }

    boolean affect(int member) {
        return !unknownTo.isEmpty() && unknownTo.containsKey(member);
    }

    boolean hide(int member, int node) {
        return affect(member) && unknownTo.get(member).contains(node);
    }

    boolean affectAnyOf(Roster roster) {
        return unknownTo.keySet().intStream().anyMatch(roster::contains);
    }

    int affectedMembers() {
        return unknownTo.size();
    }

    int mostPerMember() {
        return unknownTo.values().stream().mapToInt(IntSet::size).max().orElse(0);
    }

    /** The blind spots between live nodes, each of which breaks the overlay. */
    Stream<Break> missingEdges(Roster roster, int round) {
        return unknownTo.int2ObjectEntrySet().stream()
                .filter(member -> roster.contains(member.getIntKey()))
                .flatMap(member -> member.getValue()
                        .intStream()
                        .filter(roster::contains)
                        .mapToObj(unknown -> new Break(Break.Kind.MISSING_EDGE, round, member.getIntKey(), unknown)));
    }
}
