package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import twosteps.model.design.Scheme;
import twosteps.model.overlay.Geometry;
import twosteps.model.protocol.internal.Announcing;

/** The overlays that the JOINs so far call for: this round's, the next round's, and the nodes of those to come. */
public final class Overlays {
    private final Announcing announcing;
    private final Listing current;
    private final Listing ahead;
    private final List<IntList> announced;

    private Overlays(Announcing announcing, Listing current, Listing ahead, List<IntList> announced) {
        this.announcing = announcing;
        this.current = current;
        this.ahead = ahead;
        this.announced = announced;
    }

    public static Overlays initial(Setup setup) {
        IntList nodes =
                IntArrayList.toList(IntStream.range(0, setup.parameters().initialNodes()));
        Listing first = new Listing(Geometry.of(setup.parameters()), setup.hash(), 0, nodes);
        return new Overlays(setup.announcing(), first, first, List.of());
    }

    public Listing current() {
        return current;
    }

    /** The overlay of the next round. */
    public Listing ahead() {
        return ahead;
    }

    /** Whether the next round has a new overlay. */
    public boolean isLastRound() {
        return !ahead.equals(current);
    }

    /** Whether this round has the paper's handover edges, to the next overlay's nodes that have this one's in their neighbourhoods. */
    public boolean isHandover() {
        return isLastRound() && announcing.calendar().scheme() == Scheme.TWO_STEP;
    }

    /** Adds the overlay of a round's JOINs, if it has any, given the distinct nodes that they are for. */
    public Overlays announcing(int round, Supplier<IntList> nodes) {
        if (!announcing.calendar().startsOverlay(round)) {
            return this;
        }
        List<IntList> more = new ArrayList<>(announced);
        more.add(nodes.get());
        return new Overlays(announcing, current, ahead, more);
    }

    /** The overlays of the next round, before its JOINs. */
    public Overlays next(int round) {
        int overlay = announcing.calendar().overlayIn(round + 1);
        if (!announcing.calendar().startsOverlay(round + 1) || announcing.isInitial(overlay)) {
            return new Overlays(announcing, ahead, ahead, announced);
        }
        List<IntList> rest = List.copyOf(announced.subList(1, announced.size()));
        return new Overlays(announcing, ahead, ahead.successor(overlay, announced.get(0)), rest);
    }
}
