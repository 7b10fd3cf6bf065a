package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Setup;
import twosteps.model.overlay.Swarm;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.protocol.internal.Announcing;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Timetable;

/**
 * The JOINs of the large engine, which are too many to trace. Where the risk of a loss is not negligible, it traces those
 * of the members' own JOINs that now have the fewest live recipients. If none of them is lost, the whole risk is neglected.
 *
 * @param mostStarted by round, how many JOINs at most are still in flight from it
 */
record SpotCheckedJoins(SortedMap<Integer, Double> mostStarted, Optional<Break> lost, double neglected)
        implements Joins {
    static final Joins NONE = new SpotCheckedJoins(new TreeMap<>(), Optional.empty(), 0);

    /** Following every copy of one JOIN through swarms of 30,000 takes a good part of a second. */
    private static final int TRACED = 32;

    private record Endangered(Routed join, int liveRecipients) {}

    @Override
    public Joins next(Setup setup, Past past, Seating seating) {
        int round = past.newest().round();
        Timetable timetable = Timetable.of(setup.parameters());
        double risk = 0;
        for (Map.Entry<Integer, Double> batch : mostStarted.entrySet()) {
            risk += past.loss(batch.getKey()) * batch.getValue();
        }
        Tracer tracer = new Tracer(past, setup.parameters());
        Optional<Break> found = risk <= Risk.NEGLIGIBLE
                ? Optional.empty()
                : mostEndangered(setup, past, timetable).stream()
                        .filter(join -> tracer.holders(join, round).isEmpty())
                        .findFirst()
                        .map(join -> JoinBatch.lost(join, round));
        SortedMap<Integer, Double> underWay = new TreeMap<>(mostStarted.tailMap(round - timetable.dilation() + 1));
        if (round % 2 == 0) {
            underWay.put(
                    round,
                    past.newest().members().count()
                            + (double) seating.seated().size()
                                    * setup.parameters().connections());
        }
        return new SpotCheckedJoins(underWay, found, found.isPresent() ? 0 : risk);
    }

    private List<Routed> mostEndangered(Setup setup, Past past, Timetable timetable) {
        Members now = past.newest().members();
        int[] liveBefore = Windows.countBefore(now.placement(), now::isLive);
        Comparator<Endangered> byRecipients = Comparator.comparingInt(Endangered::liveRecipients);
        PriorityQueue<Endangered> kept = new PriorityQueue<>(byRecipients.reversed());
        Announcing announcing = setup.announcing();
        for (int startRound : mostStarted.keySet()) {
            Stage start = past.stage(startRound);
            for (int entry = 0; entry < start.members().placement().size(); entry++) {
                if (!start.members().isLive(entry)) {
                    continue;
                }
                Routed join = announcing
                        .joins(start.node(entry), start.position(entry), start.node(entry), startRound)
                        .get(0);
                Swarm swarm = now.lds().swarm(timetable.aim(join, past.newest().round() - 1));
                int live = swarm.isEmpty() ? 0 : liveBefore[swarm.entry(0) + swarm.size()] - liveBefore[swarm.entry(0)];
                if (live == 0) {
                    return List.of(join);
                }
                if (kept.size() < TRACED || live < kept.element().liveRecipients()) {
                    kept.add(new Endangered(join, live));
                }
                if (kept.size() > TRACED) {
                    kept.remove();
                }
            }
        }
        return kept.stream().sorted(byRecipients).map(Endangered::join).toList();
    }

    @Override
    public Map<Integer, IntList> partialHolders() {
        return Map.of();
    }
}
