package twosteps.model.protocol.internal;

import org.jspecify.annotations.Nullable;
import twosteps.model.chance.Coins;
import twosteps.model.design.internal.Trajectories;
import twosteps.model.ring.Point;
import twosteps.model.ring.Trajectory;

/**
 * A message on its way to the swarm of a target. Copies are equal when they stem from the same message.
 *
 * <p>It carries its trajectory in place of the current point, which then follows from the round. So the copies of a round share
 * one object, and the fields are plain numbers because every copy reads them.
 */
public final class Routed implements Message {
    private final int sender;
    private final int startRound;
    private final Cargo cargo;
    private final int serial;
    private final long tag;
    private final long target;
    private final long origin;
    private final long address;
    private final short hops;
    private final boolean isRestarted;

    Routed(int sender, int startRound, Cargo cargo, Point target, Trajectory trajectory) {
        this(sender, startRound, cargo, target, trajectory, false);
    }

    private Routed(int sender, int startRound, Cargo cargo, Point target, Trajectory trajectory, boolean isRestarted) {
        this.isRestarted = isRestarted;
        this.sender = sender;
        this.startRound = startRound;
        this.cargo = cargo;
        this.serial = cargo.serial();
        this.tag = tag(
                sender,
                startRound,
                cargo instanceof Cargo.Join join ? serial + ((long) join.part() << Integer.SIZE) : serial);
        this.target = target.units();
        this.origin = trajectory.start().units();
        this.address = trajectory.target().units();
        this.hops = (short) trajectory.hops();
    }

    /** The key of the coins that nodes toss for a message. */
    public static long tag(int sender, int startRound, long serial) {
        return tags(sender, startRound).at(serial).bits();
    }

    /** The tags of all that a node starts in a round, each at its serial number. */
    public static Coins tags(int sender, int startRound) {
        return Coins.seeded((long) sender << Integer.SIZE | startRound);
    }

    public long tag() {
        return tag;
    }

    public int sender() {
        return sender;
    }

    public int startRound() {
        return startRound;
    }

    public Cargo cargo() {
        return cargo;
    }

    public boolean isJoin() {
        return serial >= 0;
    }

    public Point target() {
        return new Point(target);
    }

    long originUnits() {
        return origin;
    }

    long addressUnits() {
        return address;
    }

    /** The trajectory's point from which this many hops remain, in units. */
    long unitsWith(int hopsLeft, Trajectories trajectories) {
        return trajectories.after(origin, address, hops, hops - hopsLeft);
    }

    /** The same message, with its remaining hops starting from another point. */
    Routed restartedAt(Point point, int hopsLeft) {
        return new Routed(
                sender, startRound, cargo, target(), new Trajectory(point, new Point(address), hopsLeft), true);
    }

    private Routed(Routed original) {
        sender = original.sender;
        startRound = original.startRound;
        cargo = original.cargo;
        serial = original.serial;
        tag = original.tag;
        target = original.target;
        origin = original.origin;
        address = original.address;
        hops = original.hops;
        isRestarted = original.isRestarted;
    }

    /** An equal object in another place, for a routed message, and otherwise the message itself. */
    @SuppressWarnings("unchecked") // The class is final, so the copy has the very type of the original.
    public static <M> M copyIfRouted(M message) {
        return message instanceof Routed routed ? (M) new Routed(routed) : message;
    }

    /** Only then can copies of one message be different objects. */
    boolean isRestarted() {
        return isRestarted;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Routed that
                        && tag == that.tag
                        && sender == that.sender
                        && startRound == that.startRound
                        && serial == that.serial);
    }

    @Override
    public int hashCode() {
        return (int) tag;
    }

    @Override
    public String toString() {
        return cargo + " from node " + sender + " in round " + startRound + " to " + target();
    }
}
