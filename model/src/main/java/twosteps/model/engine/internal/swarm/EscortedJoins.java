package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import twosteps.model.design.internal.Calendar;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Breaks;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Setup;
import twosteps.model.protocol.internal.Announcing;
import twosteps.model.protocol.internal.Timetable;

/** The JOINs of the swarm engine, which traces all that run more than a negligible risk. */
record EscortedJoins(
        List<JoinBatch> batches, Map<Integer, IntList> partialHolders, Optional<Break> lost, double neglected)
        implements Joins {
    static final Joins NONE = new EscortedJoins(List.of(), Map.of(), Optional.empty(), 0);

    @Override
    public Joins next(Setup setup, Past past, Seating seating) {
        int round = past.newest().round();
        Timetable timetable = Timetable.of(setup.parameters());
        Escort escort = new Escort(past, setup.parameters());
        List<JoinBatch> underWay = new ArrayList<>();
        List<Break> breaks = new ArrayList<>();
        Map<Integer, IntList> partial = Map.of();
        double risk = 0;
        for (JoinBatch before : batches) {
            JoinBatch batch = before.neglected(past) > Risk.NEGLIGIBLE
                    ? before.caughtUp(past, escort, setup.announcing())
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
        if (new Calendar(timetable.scheme(), timetable.lambda()).startsOverlay(round)) {
            underWay.add(JoinBatch.started(round, seating.slots(), Announcing.joinsForANode(setup.parameters())));
        }
        return new EscortedJoins(underWay, partial, breaks.stream().min(Breaks.ORDER), risk + escort.neglected());
    }
}
