package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import twosteps.model.churn.Roster;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Connects;
import twosteps.model.engine.internal.Seating;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;

/** The care of fresh nodes at the end of a round. */
interface Sponsorship {
    /** The newest round of the past. */
    Sponsorship next(Setup setup, Past past, Churn churn);

    Seating seating();

    /** The same for keeping over many rounds, as contents are. */
    default Seating lastingSeating() {
        return seating();
    }

    /** As {@link World#sponsors}, where the seating would be a dear way to them. */
    default Optional<IntFunction<IntList>> sponsors() {
        return Optional.empty();
    }

    /** The CONNECTs in flight, in the order of their nodes. Every fresh node has some, even if they go to nobody. */
    List<Connects> connects();

    /** As {@link World#tokensOf}. */
    IntList tokensOf(int node);

    Optional<Break> unsponsored();

    double neglected();

    /** The break of a fresh node that these CONNECTs have won no slot. */
    static Break withoutSlot(Connects connects, Roster roster, int round) {
        boolean asked = connects.members().intStream().anyMatch(roster::contains);
        return new Break(
                asked ? Break.Kind.FULL_SLOTS : Break.Kind.FORGOTTEN_NODE, round, connects.node(), connects.node());
    }
}
