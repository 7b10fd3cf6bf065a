package twosteps.model.engine.internal.pools;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * All that is known so far of where the tokens of one round went. A token falls on a line of length 1, of which each
 * user owns a part as long as its probability. A token that has not been found is uniform on what has not been searched.
 */
public final class Revealed {
    final int[] senders;
    final int tokensEach;
    /** For each sender, its tokens that have not been found. */
    final int[] hidden;
    /** For each sender, the length that has not been searched for its tokens. */
    final double[] unsearched;

    Revealed(int[] senders, int tokensEach, int[] hidden, double[] unsearched) {
        this.senders = senders;
        this.tokensEach = tokensEach;
        this.hidden = hidden;
        this.unsearched = unsearched;
    }

    /** Of the senders whose ids lie in a range, both ends included. */
    Revealed between(int lowest, int highest) {
        int from = place(lowest);
        int to = place(highest) + (Arrays.binarySearch(senders, highest) >= 0 ? 1 : 0);
        return new Revealed(
                Arrays.copyOfRange(senders, from, to),
                tokensEach,
                Arrays.copyOfRange(hidden, from, to),
                Arrays.copyOfRange(unsearched, from, to));
    }

    private int place(int id) {
        int found = Arrays.binarySearch(senders, id);
        return found >= 0 ? found : -found - 1;
    }

    /** Undoes {@link #between}. */
    static Revealed joined(List<Revealed> parts, int tokensEach) {
        return new Revealed(
                parts.stream().flatMapToInt(part -> Arrays.stream(part.senders)).toArray(),
                tokensEach,
                parts.stream().flatMapToInt(part -> Arrays.stream(part.hidden)).toArray(),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.unsearched))
                        .toArray());
    }

    /** The senders are in the order of their ids. */
    public static Revealed nothingOf(IntList senders, int tokensEach) {
        int[] hidden = new int[senders.size()];
        double[] unsearched = new double[senders.size()];
        Arrays.fill(hidden, tokensEach);
        Arrays.fill(unsearched, 1);
        return new Revealed(senders.toIntArray(), tokensEach, hidden, unsearched);
    }
}
