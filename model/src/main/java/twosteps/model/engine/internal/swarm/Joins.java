package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Breaks;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Slots;
import twosteps.model.protocol.internal.Timetable;

/**
 * The JOINs in flight at the end of a round.
 *
 * @param partialHolders for the JOINs delivered in this round, see {@link JoinBatch#deliver}
 * @param neglected the risk of the batches that this round did not trace
 */
record Joins(List<JoinBatch> batches, Map<Integer, IntList> partialHolders, Optional<Break> lost, double neglected) {
    static final Joins NONE = new Joins(List.of(), Map.of(), Optional.empty(), 0);

    /** Moves every batch on to the newest round of the past, and starts that round's own. */
    Joins next(Setup setup, Past past, Slots slots) {
        int round = past.newest().round();
        Timetable timetable = new Timetable(setup.parameters().lambda());
        Escort escort = new Escort(past, setup.parameters());
        List<JoinBatch> underWay = new ArrayList<>();
        List<Break> breaks = new ArrayList<>();
        Map<Integer, IntList> partial = Map.of();
        double risk = 0;
        for (JoinBatch before : batches) {
            JoinBatch batch = before.neglected(past) > Risk.NEGLIGIBLE
                    ? before.caughtUp(past, escort, setup.maintenance())
                    : before;
            risk += batch.neglected(past);
            if (timetable.isLastSend(batch.startRound(), round - 1)) {
                partial = batch.deliver(escort.tracer(), past.newest().members(), round, breaks);
            } else {
                JoinBatch after = batch.followed(escort, round - 1, round);
                after.reportLost(round, breaks);
                underWay.add(after);
            }
        }
        if (round % 2 == 0) {
            underWay.add(JoinBatch.started(round, slots));
        }
        return new Joins(underWay, partial, breaks.stream().min(Breaks.ORDER), risk + escort.neglected());
    }
}
