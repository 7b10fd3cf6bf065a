package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Listing;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.internal.Stretches;
import twosteps.model.ring.Point;

/** The edges into the next overlay that members of one-step lack. Each ends the run, so nobody routes on with a blind spot. */
final class OneStepEdges {
    private OneStepEdges() {}

    /** The partial holders are the entries that hold a node's JOINs, where that may not be all that should. */
    static Stream<Break> missing(Members members, Listing next, Map<Integer, IntList> partialHolders, int round) {
        Placement listed = members.placement();
        Stream<Break> unheard = partialHolders.entrySet().stream().flatMap(join -> {
            IntSet holders = new IntOpenHashSet(join.getValue());
            return Arrays.stream(members.lds()
                            .entriesWithEdgeTo(next.positionOf(join.getKey()).orElseThrow()))
                    .filter(entry -> members.isLive(entry) && !holders.contains(entry))
                    .mapToObj(entry -> new Break(Break.Kind.MISSING_EDGE, round, listed.node(entry), join.getKey()));
        });
        Stream<Break> alone = IntStream.range(0, hasEmptySwarm(next.lds()) ? listed.size() : 0)
                .filter(entry -> members.isLive(entry)
                        && Stretches.within(next.lds(), listed.position(entry)).isEmpty())
                .mapToObj(entry -> new Break(Break.Kind.MISSING_EDGE, round, listed.node(entry), -1));
        return Stream.concat(unheard, alone);
    }

    private static boolean hasEmptySwarm(Lds lds) {
        Placement listed = lds.placement();
        long widest = listed.size() < 2
                ? Point.RING
                : listed.position(listed.size() - 1).unitsTo(listed.position(0));
        for (int entry = 1; entry < listed.size(); entry++) {
            widest = Math.max(widest, listed.position(entry - 1).unitsTo(listed.position(entry)));
        }
        return widest > 2 * lds.geometry().swarmRadius();
    }
}
