package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Listing;
import twosteps.model.engine.internal.Slots;
import twosteps.model.protocol.internal.Announcing;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.ring.Point;

/**
 * The JOINs that started in one round. While the risk of losing any is negligible they are only counted. From
 * the first round in which it is not, they are escorted.
 */
final class JoinBatch {
    private final int startRound;
    private final Slots slots;
    private final int parts;
    private final Routed[] traced;

    /** The scout of each JOIN in the round that the batch has reached. */
    private final int[] scouts;

    private JoinBatch(int startRound, Slots slots, int parts, Routed[] traced, int[] scouts) {
        this.parts = parts;
        this.startRound = startRound;
        this.slots = slots;
        this.traced = traced;
        this.scouts = scouts;
    }

    /** A sponsor starts so many JOINs for one node. */
    static JoinBatch started(int round, Slots slots, int parts) {
        return new JoinBatch(round, slots, parts, new Routed[0], new int[0]);
    }

    int startRound() {
        return startRound;
    }

    /** What leaving the batch untraced risks in the newest round. */
    double neglected(Past past) {
        return traced.length == 0
                ? past.loss(startRound) * (past.stage(startRound).members().count() + slots.total()) * parts
                : 0;
    }

    /** The same batch in the round before the newest, but traced. */
    JoinBatch caughtUp(Past past, Escort escort, Announcing announcing) {
        Listing listing = past.stage(startRound).members().listing();
        List<Routed> joins = new ArrayList<>();
        for (int sponsor = 0; sponsor < slots.nodes().size(); sponsor++) {
            int node = slots.nodes().get(sponsor);
            IntList sponsored = slots.at(sponsor);
            listing.positionOf(node)
                    .ifPresent(at -> joins.addAll(announcing.announce(node, at, sponsored, startRound)));
        }

        return new JoinBatch(startRound, slots, parts, joins.toArray(new Routed[0]), Escort.atTheStart(joins.size()))
                .followed(escort, startRound, past.newest().round() - 1);
    }

    JoinBatch followed(Escort escort, int from, int to) {
        return new JoinBatch(startRound, slots, parts, traced, escort.follow(traced, scouts, from, to));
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
     * @return the entries that hold a node's JOINs, for each node where that may not be the whole swarms of their targets
     */
    Map<Integer, IntList> deliver(Tracer tracer, Members receiving, int round, List<Break> breaks) {
        Map<Integer, IntList> partial = new HashMap<>();
        Map<Integer, Map<Integer, Point>> completeParts = new HashMap<>();
        for (int i = 0; i < scouts.length; i++) {
            Routed join = traced[i];
            if (scouts[i] != Tracer.LOST
                    && tracer.coversTarget(join, scouts[i], round - 1)
                    && receiving.firstLive(receiving.lds().swarm(join.target())) >= 0) {
                completeParts
                        .computeIfAbsent(join.cargo().serial(), node -> new HashMap<>())
                        .put(((Cargo.Join) join.cargo()).part(), join.target());
                continue;
            }
            BitSet holders = tracer.holders(join, round);
            if (holders.isEmpty()) {
                breaks.add(lost(join, round));
            }
            holders.stream().forEach(partial.computeIfAbsent(join.cargo().serial(), node -> new IntArrayList())::add);
        }
        partial.keySet()
                .removeIf(node -> completeParts.getOrDefault(node, Map.of()).size() == parts);
        partial.forEach((node, holders) -> completeParts
                .getOrDefault(node, Map.of())
                .values()
                .forEach(target ->
                        holders.addAll(receiving.allLive(receiving.lds().swarm(target)))));
        return partial;
    }

    static Break lost(Routed join, int round) {
        return new Break(Break.Kind.LOST_JOIN, round, join.cargo().serial(), join.sender(), join.startRound());
    }
}
