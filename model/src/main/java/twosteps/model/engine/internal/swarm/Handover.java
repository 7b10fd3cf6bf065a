package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Neighbourhood;
import twosteps.model.overlay.Placement;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** Works out exactly what the two rounds that build an overlay leave out. */
final class Handover {
    /** With larger neighbourhoods, the pairs of nodes that miss each other would fill any memory. */
    private static final int MOST_NEIGHBOURS = 20_000;

    private Handover() {}

    /**
     * Who misses a JOIN when its holders pass it on. Holders on both sides of a position know its whole neighbourhood
     * between them, so only a lopsided set of holders needs a closer look.
     *
     * @param holding the members of the even round
     * @param partial the entries that hold a node's JOIN, where that may not be the whole swarm
     */
    static BlindSpots unheard(Members holding, Placement announced, Map<Integer, IntList> partial) {
        Lds lds = holding.lds();
        return BlindSpots.collect(pairs -> {
            for (int entry = 0; entry < announced.size(); entry++) {
                Point position = announced.position(entry);
                IntList some = partial.isEmpty() ? null : partial.get(announced.node(entry));
                if (some != null) {
                    findDeaf(lds, some, announced.node(entry), position, pairs);
                } else if (holding.firstLive(lds.leftHalf(position)) < 0
                        || holding.firstLive(lds.rightHalf(position)) < 0) {
                    findDeaf(lds, holding.allLive(lds.swarm(position)), announced.node(entry), position, pairs);
                }
            }
        });
    }

    private static void findDeaf(Lds lds, IntList holders, int node, Point position, BlindSpots.Pairs pairs) {
        Placement listed = lds.placement();
        for (int entry : neighbours(listed, lds.geometry().neighbourhood(position))) {
            if (holders.intStream().noneMatch(holder -> lds.hasEdge(listed.position(holder), listed.position(entry)))) {
                pairs.add(listed.node(entry), node);
            }
        }
    }

    /**
     * The neighbours that nobody introduces. The neighbourhoods of two neighbours share an arc of length 2ρ, so a pair
     * can be missed only next to such an arc without a live member that heard everything.
     *
     * @param stage the odd round
     */
    static BlindSpots unintroduced(Stage stage) {
        List<Arc> deserts = deserts(stage);
        Lds next = stage.ahead();
        return BlindSpots.collect(pairs -> {
            for (int entry = 0; entry < next.placement().size() && !deserts.isEmpty(); entry++) {
                Neighbourhood around =
                        next.geometry().neighbourhood(next.placement().position(entry));
                if (around.arcs().stream().anyMatch(arc -> deserts.stream().anyMatch(arc::overlaps))) {
                    findStrangers(stage, next.placement().node(entry), around, pairs);
                }
            }
        });
    }

    private static void findStrangers(Stage stage, int node, Neighbourhood around, BlindSpots.Pairs pairs) {
        int[] hearers = Arrays.stream(neighbours(stage.members().placement(), around))
                .filter(entry ->
                        stage.members().isLive(entry) && !stage.aheadGaps().hide(stage.node(entry), node))
                .toArray();
        Placement next = stage.ahead().placement();
        for (int neighbour : next.entriesWithin(around)) {
            Neighbourhood theirs = stage.ahead().geometry().neighbourhood(next.position(neighbour));
            if (Arrays.stream(hearers)
                    .noneMatch(entry -> theirs.contains(stage.position(entry))
                            && !stage.aheadGaps().hide(stage.node(entry), next.node(neighbour)))) {
                pairs.add(node, next.node(neighbour));
            }
        }
    }

    private static int[] neighbours(Placement listed, Neighbourhood around) {
        int[] entries = listed.entriesWithin(around);
        if (entries.length > MOST_NEIGHBOURS) {
            throw new BadInputException(
                    "the adversary has removed a whole side of a swarm, so that some members miss JOINs. With over "
                            + Words.count(MOST_NEIGHBOURS, "neighbour")
                            + " each, no engine can follow who misses which; repeat the attack with a smaller c");
        }
        return entries;
    }

    /** The arcs longer than 2ρ between one live member that heard everything and the next. */
    private static List<Arc> deserts(Stage stage) {
        long[] reliable = IntStream.range(0, stage.members().placement().size())
                .filter(entry ->
                        stage.members().isLive(entry) && !stage.aheadGaps().affect(stage.node(entry)))
                .mapToLong(entry -> stage.position(entry).units())
                .toArray();
        if (reliable.length == 0) {
            return List.of(Arc.rightOf(Point.ZERO, Point.RING));
        }
        List<Arc> deserts = new ArrayList<>();
        for (int i = 0; i < reliable.length; i++) {
            long gap = (i + 1 < reliable.length ? reliable[i + 1] : reliable[0] + Point.RING) - reliable[i];
            if (gap > 2 * stage.ahead().geometry().swarmRadius()) {
                deserts.add(Arc.rightOf(new Point(reliable[i]), gap));
            }
        }
        return deserts;
    }
}
