package twosteps.model.engine.internal.pools;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import twosteps.model.internal.Ids;

/** The members that started the tokens of two successive rounds, numbered in the order of their ids. */
final class Senders {
    private final int[] nodes;
    private final int[] earlier;
    private final int[] later;
    private final int tokensEach;

    Senders(Revealed earlier, Revealed later) {
        this.earlier = earlier.senders;
        this.later = later.senders;
        tokensEach = later.tokensEach;
        IntList both = new IntArrayList(earlier.senders);
        both.addElements(both.size(), later.senders);
        nodes = Ids.sorted(both).toIntArray();
    }

    int[] nodes() {
        return nodes;
    }

    /** Senders that are alike to a user, and the probability that a given one of them is in its pool. */
    record Group(int size, double inPool) {}

    List<Group> groups(Order order) {
        int inBoth = earlier.length + later.length - nodes.length;
        double lnMissed = tokensEach * FastMath.log1p(-order.passedOn());
        double lnNotKept = tokensEach * FastMath.log1p(-order.kept());
        return List.of(
                new Group(earlier.length - inBoth, -FastMath.expm1(lnMissed)),
                new Group(later.length - inBoth, -FastMath.expm1(lnNotKept)),
                new Group(inBoth, -FastMath.expm1(lnMissed + lnNotKept)));
    }

    /** Those that can be in a user's pool. */
    IntList reaching(Order order) {
        return IntArrayList.wrap(order.kept() == 0 ? earlier : order.passedOn() == 0 ? later : nodes);
    }
}
