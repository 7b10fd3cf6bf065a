package twosteps.model.engine.internal.swarm;

import org.jspecify.annotations.Nullable;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Point;

/**
 * Where a message is in danger in one round: in a swarm with few live nodes, or with one that has a blind spot. A message
 * that keeps out of these runs only the hazard of the other swarms. Most rounds never ask, so it is worked out on demand.
 */
final class ThinSwarms {
    /** At the lab's 16 copies, so many holders make a loss negligible even beside as many departed nodes. */
    static final int FEWEST_LIVE = 4;

    private static final int CELL_BITS = 12;
    private static final int SHIFT = Point.BITS - CELL_BITS;

    private final Stage stage;
    private final Parameters parameters;
    private @Nullable Survey survey;

    /** A cell is marked if the swarm of any point in it is thin. */
    private record Survey(boolean[] cells, Hazard elsewhere) {}

    ThinSwarms(Stage stage, Parameters parameters) {
        this.stage = stage;
        this.parameters = parameters;
    }

    /** Marks the messages whose swarm in this round may be thin. */
    void mark(long[] aims, boolean[] exposed) {
        boolean[] cells = survey().cells();
        for (int i = 0; i < aims.length; i++) {
            exposed[i] |= cells[(int) (aims[i] >>> SHIFT)];
        }
    }

    /** Of the sends that go to this round's other swarms, from holders without blind spots. */
    Hazard elsewhere() {
        return survey().elsewhere();
    }

    private Survey survey() {
        Survey known = survey;
        if (known == null) {
            known = new Survey(markCells(), Hazard.ofSwarmsWith(FEWEST_LIVE, stage.members(), parameters));
            survey = known;
        }
        return known;
    }

    private boolean[] markCells() {
        Members members = stage.members();
        int[] live = members.countBefore(members::isLive);
        int[] blind = members.countBefore(
                entry -> members.isLive(entry) && stage.aheadGaps().affect(stage.node(entry)));
        long radius = members.lds().geometry().swarmRadius();
        boolean[] cells = new boolean[1 << CELL_BITS];
        long[] centre = {radius};
        Windows.slide(members.placement(), 2 * radius, (first, size, starts) -> {
            if (live[first + size] - live[first] < FEWEST_LIVE || blind[first + size] > blind[first]) {
                for (long cell = centre[0] >>> SHIFT; cell <= (centre[0] + starts - 1) >>> SHIFT; cell++) {
                    cells[(int) cell % cells.length] = true;
                }
            }
            centre[0] += starts;
        });
        return cells;
    }
}
