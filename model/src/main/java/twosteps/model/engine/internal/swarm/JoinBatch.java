package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Listing;
import twosteps.model.engine.internal.Slots;
import twosteps.model.protocol.internal.Maintenance;
import twosteps.model.protocol.internal.Routed;

/**
 * The JOINs that started in one even round. While the risk of losing any is negligible they are only counted. From
 * the first round in which it is not, they are escorted.
 */
final class JoinBatch {
    private final int startRound;
    private final Slots slots;
    private final Routed[] traced;

    /** The scout of each JOIN in the round that the batch has reached. */
    private final int[] scouts;

    private JoinBatch(int startRound, Slots slots, Routed[] traced, int[] scouts) {
        this.startRound = startRound;
        this.slots = slots;
        this.traced = traced;
        this.scouts = scouts;
    }

    static JoinBatch started(int round, Slots slots) {
        return new JoinBatch(round, slots, new Routed[0], new int[0]);
    }

    int startRound() {
        return startRound;
    }

    /** What leaving the batch untraced risks in the newest round. */
    double neglected(Past past) {
        return traced.length == 0
                ? past.loss(startRound) * (past.stage(startRound).members().count() + slots.total())
                : 0;
    }

    /** The same batch in the round before the newest, but traced. */
    JoinBatch caughtUp(Past past, Escort escort, Maintenance maintenance) {
        Listing listing = past.stage(startRound).members().listing();
        List<Routed> joins = new ArrayList<>();
        for (int sponsor = 0; sponsor < slots.nodes().size(); sponsor++) {
            int node = slots.nodes().get(sponsor);
            IntList sponsored = slots.at(sponsor);
            listing.positionOf(node)
                    .ifPresent(at -> joins.addAll(maintenance.announce(node, at, sponsored, startRound)));
        }

        return new JoinBatch(startRound, slots, joins.toArray(new Routed[0]), Escort.atTheStart(joins.size()))
                .followed(escort, startRound, past.newest().round() - 1);
    }

    JoinBatch followed(Escort escort, int from, int to) {
        return new JoinBatch(startRound, slots, traced, escort.follow(traced, scouts, from, to));
    }

    void reportLost(int round, List<Break> breaks) {
        for (int i = 0; i < scouts.length; i++) {
            if (scouts[i] == Tracer.LOST) {
                breaks.add(lost(traced[i], round));
            }
        }
    }

    /**
     * Makes the last send, and reports the JOINs that it loses.
     *
     * @return the entries that hold a node's JOINs, for each node where that may not be its whole swarm
     */
    Map<Integer, IntList> deliver(Tracer tracer, Members receiving, int round, List<Break> breaks) {
        Map<Integer, IntList> partial = new HashMap<>();
        IntSet complete = new IntOpenHashSet();
        for (int i = 0; i < scouts.length; i++) {
            Routed join = traced[i];
            if (scouts[i] != Tracer.LOST
                    && tracer.coversTarget(join, scouts[i], round - 1)
                    && receiving.firstLive(receiving.lds().swarm(join.target())) >= 0) {
                complete.add(join.cargo().serial());
                continue;
            }
            BitSet holders = tracer.holders(join, round);
            if (holders.isEmpty()) {
                breaks.add(lost(join, round));
            }
            holders.stream().forEach(partial.computeIfAbsent(join.cargo().serial(), node -> new IntArrayList())::add);
        }
        partial.keySet().removeIf(node -> complete.contains((int) node));
        return partial;
    }

    static Break lost(Routed join, int round) {
        return new Break(Break.Kind.LOST_JOIN, round, join.cargo().serial(), join.sender(), join.startRound());
    }
}
