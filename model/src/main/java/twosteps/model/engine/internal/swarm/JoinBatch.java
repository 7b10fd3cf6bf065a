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
 * the first round in which it is not, each is traced.
 */
final class JoinBatch {
    private final int startRound;
    private final Slots slots;
    private final List<Routed> traced;

    /** A holder of each traced JOIN in the round that the batch has reached. */
    private final int[] scouts;

    private JoinBatch(int startRound, Slots slots, List<Routed> traced, int[] scouts) {
        this.startRound = startRound;
        this.slots = slots;
        this.traced = traced;
        this.scouts = scouts;
    }

    static JoinBatch started(int round, Slots slots) {
        return new JoinBatch(round, slots, List.of(), new int[0]);
    }

    int startRound() {
        return startRound;
    }

    /** What leaving the batch untraced risks in the newest round. */
    double neglected(Past past) {
        return traced.isEmpty()
                ? past.loss(startRound) * (past.stage(startRound).members().count() + slots.total())
                : 0;
    }

    /** The same batch in the round before the newest, but traced. */
    JoinBatch caughtUp(Past past, Tracer tracer, Maintenance maintenance) {
        Listing listing = past.stage(startRound).members().listing();
        List<Routed> joins = new ArrayList<>();
        for (int sponsor = 0; sponsor < slots.nodes().size(); sponsor++) {
            int node = slots.nodes().get(sponsor);
            IntList sponsored = slots.at(sponsor);
            listing.positionOf(node)
                    .ifPresent(at -> joins.addAll(maintenance.announce(node, at, sponsored, startRound)));
        }
        int[] senders = joins.stream().mapToInt(tracer::sender).toArray();
        return new JoinBatch(startRound, slots, joins, senders)
                .followed(tracer, startRound, past.newest().round() - 1);
    }

    JoinBatch followed(Tracer tracer, int from, int to) {
        int[] next = new int[scouts.length];
        for (int i = 0; i < scouts.length; i++) {
            next[i] = tracer.follow(traced.get(i), scouts[i], from, to);
        }
        return new JoinBatch(startRound, slots, traced, next);
    }

    void reportLost(int round, List<Break> breaks) {
        for (int i = 0; i < scouts.length; i++) {
            if (scouts[i] == Tracer.LOST) {
                breaks.add(lost(traced.get(i), round));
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
            Routed join = traced.get(i);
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

    private static Break lost(Routed join, int round) {
        return new Break(Break.Kind.LOST_JOIN, round, join.cargo().serial(), join.sender(), join.startRound());
    }
}
