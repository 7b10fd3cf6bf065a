package twosteps.model.engine.internal;

import java.util.Comparator;
import twosteps.model.engine.Break;

/** What the engines must agree on when several things go wrong in one round. */
public final class Breaks {
    /** The first in this order is reported. */
    public static final Comparator<Break> ORDER = Comparator.comparing(Break::kind)
            .thenComparingInt(Break::node)
            .thenComparingInt(Break::other)
            .thenComparingInt(Break::since);

    private Breaks() {}
}
