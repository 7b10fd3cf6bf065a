package twosteps.model.engine.internal.pools;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.Draws;
import twosteps.model.chance.internal.SplitMix;

/** A working copy of what is {@link Revealed}, in which more is searched. Senders are numbered as in a list that may have others too. */
final class Urn {
    /** Searching all that is left would take endless attempts, and this much less finds as good as everything. */
    private static final double NEARLY_ALL = 1 - 1e-15;

    private final Revealed start;
    private final int[] numbers;
    /** Two values for each sender, side by side for the cache: its hidden tokens, and its unsearched length plus {@link #searchedForAll}. */
    private final double[] state;

    private double[] shares = new double[0];
    private double searchedForAll;
    private double leastUnsearched = 1;

    Urn(Revealed start, int[] numbered) {
        this.start = start;
        numbers = new int[start.senders.length];
        state = new double[2 * numbered.length];
        for (int number = 0, own = 0; number < numbered.length; number++) {
            state[2 * number + 1] = 1;
            if (own < numbers.length && start.senders[own] == numbered[number]) {
                state[2 * number] = start.hidden[own];
                state[2 * number + 1] = start.unsearched[own];
                leastUnsearched = Math.min(leastUnsearched, start.unsearched[own]);
                numbers[own++] = number;
            }
        }
    }

    /** Searches a new part of this length for all tokens, and lists the sender of each one found. */
    void searchForAll(double length, Coins coins, IntArrayList found) {
        if (length > 0) {
            search(state.length / 2, number -> number, length, coins, found);
            searchedForAll += length;
        }
    }

    /** The same for the tokens of some senders only. */
    void searchFor(IntArrayList senders, double length, Coins coins, IntArrayList found) {
        if (length == 0) {
            return;
        }
        int[] chosen = senders.elements();
        search(senders.size(), place -> chosen[place], length, coins, found);
        double least = leastUnsearched;
        for (int place = 0; place < senders.size(); place++) {
            double left = state[2 * chosen[place] + 1] -= length;
            least = left < least ? left : least;
        }
        leastUnsearched = least;
    }

    /**
     * A hidden token lies in the part if its exponential clock rings within the part's hazard. So attempts come as a
     * Poisson process at the highest rate that any sender can have, and each counts with the share of it that its sender has.
     */
    private void search(int senders, IntUnaryOperator numberAt, double length, Coins coins, IntArrayList found) {
        double highestRate = start.tokensEach * hazard(length, leastUnsearched - searchedForAll);
        int attempts = Draws.poisson(highestRate * senders, coins.at(-1));
        int first = found.size();
        int count = first;
        found.size(first + attempts);
        int[] senderOf = found.elements();
        shares = DoubleArrays.grow(shares, attempts);
        // Tossing first lets the lookups of the second loop overlap.
        for (int attempt = 0; attempt < attempts; attempt++) {
            long toss = SplitMix.at(coins.bits(), attempt);
            senderOf[first + attempt] = numberAt.applyAsInt(SplitMix.below(toss, senders));
            shares[attempt] = SplitMix.fractionLeft(toss, senders);
        }
        for (int attempt = 0; attempt < attempts; attempt++) {
            int sender = senderOf[first + attempt];
            double needed = shares[attempt] * highestRate;
            double hidden = state[2 * sender];
            double unsearched = state[2 * sender + 1] - searchedForAll;
            // The hazard is at least the share of the length, which nearly always decides without a logarithm.
            if (needed * unsearched < hidden * length || needed < hidden * hazard(length, unsearched)) {
                state[2 * sender] = hidden - 1;
                senderOf[count++] = sender;
            }
        }
        found.size(count);
    }

    private static double hazard(double length, double unsearched) {
        return -FastMath.log1p(-Math.min(length / Math.max(unsearched, length), NEARLY_ALL));
    }

    Revealed revealed() {
        int[] hidden = new int[numbers.length];
        double[] unsearched = new double[numbers.length];
        for (int own = 0; own < numbers.length; own++) {
            hidden[own] = (int) state[2 * numbers[own]];
            unsearched[own] = state[2 * numbers[own] + 1] - searchedForAll;
        }
        return new Revealed(start.senders, start.tokensEach, hidden, unsearched);
    }
}
