package twosteps.model.protocol.internal;

import twosteps.model.design.internal.Trajectories;

/** {@link Timetable#aim} for many messages that started together, on plain numbers. */
public final class Routes {
    private final Timetable timetable;
    private final int startRound;
    private final long[] origins;
    private final long[] addresses;

    public Routes(Routed[] messages, Timetable timetable) {
        this.timetable = timetable;
        startRound = messages[0].startRound();
        origins = new long[messages.length];
        addresses = new long[messages.length];
        for (int i = 0; i < messages.length; i++) {
            origins[i] = messages[i].originUnits();
            addresses[i] = messages[i].addressUnits();
        }
    }

    /** Writes their aims, in units, for a round that is not their last send. */
    public void aim(int round, long[] aims) {
        Trajectories trajectories = timetable.trajectories();
        int hops = timetable.lambda();
        int hopsDone = hops - timetable.hopsLeft(startRound, round);
        for (int i = 0; i < aims.length; i++) {
            aims[i] = trajectories.after(origins[i], addresses[i], hops, hopsDone);
        }
    }
}
