package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import java.util.Optional;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Setup;

/** The JOINs in flight at the end of a round. */
interface Joins {
    /** Moves them on to the newest round of the past, and starts that round's own. */
    Joins next(Setup setup, Past past, Seating seating);

    /** For the JOINs delivered in this round, see {@link JoinBatch#deliver}. */
    Map<Integer, IntList> partialHolders();

    Optional<Break> lost();

    /** The risk of those that this round did not trace. */
    double neglected();
}
