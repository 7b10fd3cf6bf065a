package twosteps.model.engine.internal.swarm;

import org.jspecify.annotations.Nullable;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Point;

/**
 * Where a message is in danger in one round: in a swarm with few live nodes, with no more live than departed ones, or
 * with one that has a blind spot. A message that keeps out of these runs only the hazard of the other swarms. Most
 * rounds never ask, so it is worked out on demand.
 */
final class ThinSwarms {
    private static final int FEWEST_LIVE = 4;

    private static final int CELL_BITS = 12;
    private static final int SHIFT = Point.BITS - CELL_BITS;

    private final Stage stage;
    private final Parameters parameters;
    private @Nullable Survey survey;

    /** A cell is marked if the swarm of any point in it is thin. */
    private static final class Survey {
        private final boolean[] cells;
        private final Hazard elsewhere;

        Survey(boolean[] cells, Hazard elsewhere) {
            this.cells = cells;
            this.elsewhere = elsewhere;
        }
    }

    ThinSwarms(Stage stage, Parameters parameters) {
        this.stage = stage;
        this.parameters = parameters;
    }

    /** The most nodes that a swarm with so many live ones can list without being thin, or −1. At 16 copies a loss is then negligible. */
    static int mostListed(int live) {
        return live < FEWEST_LIVE ? -1 : 2 * live - 1;
    }

    /** Marks the messages whose swarm in this round may be thin. */
    void mark(long[] aims, boolean[] exposed) {
        boolean[] cells = survey().cells;
        for (int i = 0; i < aims.length; i++) {
            exposed[i] |= cells[(int) (aims[i] >>> SHIFT)];
        }
    }

    /** Of the sends that go to this round's other swarms, from holders without blind spots. */
    Hazard elsewhere() {
        return survey().elsewhere;
    }

    private Survey survey() {
        Survey known = survey;
        if (known == null) {
            known = new Survey(
                    markCells(), Hazard.ofSwarmsListing(ThinSwarms::mostListed, stage.members(), parameters));
            survey = known;
        }
        return known;
    }

    private boolean[] markCells() {
        Members members = stage.members();
        int[] live = Windows.countBefore(members.placement(), members::isLive);
        int[] blind = Windows.countBefore(
                members.placement(),
                entry -> members.isLive(entry) && stage.aheadGaps().affect(stage.node(entry)));
        long radius = members.lds().geometry().swarmRadius();
        boolean[] cells = new boolean[1 << CELL_BITS];
        long[] centre = {radius};
        Windows.slide(members.placement(), 2 * radius, (first, size, starts) -> {
            if (size > mostListed(live[first + size] - live[first]) || blind[first + size] > blind[first]) {
                for (long cell = centre[0] >>> SHIFT; cell <= (centre[0] + starts - 1) >>> SHIFT; cell++) {
                    cells[(int) cell % cells.length] = true;
                }
            }
            centre[0] += starts;
        });
        return cells;
    }
}
