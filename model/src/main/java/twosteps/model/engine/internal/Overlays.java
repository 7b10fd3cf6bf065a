package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.overlay.Geometry;
import twosteps.model.protocol.internal.Maintenance;

/** The overlays that the JOINs so far call for: this round's, the next round's, and the nodes of those to come. */
public final class Overlays {
    private final Maintenance maintenance;
    private final Listing current;
    private final Listing ahead;
    private final List<IntList> announced;

    private Overlays(Maintenance maintenance, Listing current, Listing ahead, List<IntList> announced) {
        this.maintenance = maintenance;
        this.current = current;
        this.ahead = ahead;
        this.announced = announced;
    }

    public static Overlays initial(Setup setup) {
        IntList nodes =
                IntArrayList.toList(IntStream.range(0, setup.parameters().initialNodes()));
        Listing first = new Listing(Geometry.of(setup.parameters()), setup.hash(), 0, nodes);
        return new Overlays(setup.maintenance(), first, first, List.of());
    }

    public Listing current() {
        return current;
    }

    /** The overlay of the next round. */
    public Listing ahead() {
        return ahead;
    }

    /** Whether this round hands over to a new overlay. */
    public boolean isHandover() {
        return !ahead.equals(current);
    }

    /** Adds the overlay of an even round's JOINs, given the distinct nodes that they are for. */
    public Overlays announcing(IntList nodes) {
        List<IntList> more = new ArrayList<>(announced);
        more.add(nodes);
        return new Overlays(maintenance, current, ahead, more);
    }

    /** The overlays of the next round, before its JOINs. */
    public Overlays next(int round) {
        if (round % 2 == 0) {
            return new Overlays(maintenance, ahead, ahead, announced);
        }
        int overlay = round / 2 + 1;
        if (maintenance.isInitial(overlay)) {
            return this;
        }
        List<IntList> rest = List.copyOf(announced.subList(1, announced.size()));
        return new Overlays(maintenance, current, current.successor(overlay, announced.get(0)), rest);
    }
}
