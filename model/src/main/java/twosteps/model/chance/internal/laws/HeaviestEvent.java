package twosteps.model.chance.internal.laws;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the upward-closed set of points with the greatest total weight, without listing such sets. Each point of
 * positive weight ships it upwards to cancel negative weights. When no more can be shipped, the points that the surplus
 * can still reach are the answer: this is the maximum-flow solution of the closure problem.
 */
final class HeaviestEvent {
    private static final int UNREACHED = -1;

    private final List<BitSet> above;
    private final BigInteger[] balance;

    /** {@code shipped[from][to]}: what has gone up so far, and so can be sent back. */
    private final BigInteger[][] shipped;

    private HeaviestEvent(List<BitSet> above, BigInteger[] weights) {
        this.above = above;
        this.balance = weights.clone();
        this.shipped = new BigInteger[weights.length][weights.length];
        for (BigInteger[] row : shipped) {
            Arrays.fill(row, BigInteger.ZERO);
        }
    }

    /** The result is empty exactly if no such set has a positive weight. */
    static BitSet of(List<BitSet> above, BigInteger[] weights) {
        return new HeaviestEvent(above, weights).shipAll();
    }

    private BitSet shipAll() {
        int[] cameFrom = new int[balance.length];
        for (int end = nearestDeficit(cameFrom); end != UNREACHED; end = nearestDeficit(cameFrom)) {
            shipTo(end, cameFrom);
        }
        return IntStream.range(0, balance.length)
                .filter(point -> cameFrom[point] != UNREACHED)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** Searches breadth first from all points with a surplus, which are marked as coming from themselves. */
    private int nearestDeficit(int[] cameFrom) {
        Deque<Integer> queue = new ArrayDeque<>();
        Arrays.setAll(cameFrom, point -> balance[point].signum() > 0 ? point : UNREACHED);
        IntStream.range(0, balance.length)
                .filter(point -> cameFrom[point] == point)
                .forEach(queue::add);
        while (!queue.isEmpty()) {
            int from = queue.remove();
            for (int to = 0; to < balance.length; to++) {
                if (cameFrom[to] == UNREACHED && (isUpward(from, to) || shipped[to][from].signum() > 0)) {
                    cameFrom[to] = from;
                    if (balance[to].signum() < 0) {
                        return to;
                    }
                    queue.add(to);
                }
            }
        }
        return UNREACHED;
    }

    private void shipTo(int end, int[] cameFrom) {
        BigInteger amount = balance[end].negate();
        int start = end;
        while (cameFrom[start] != start) {
            if (!isUpward(cameFrom[start], start)) {
                amount = amount.min(shipped[start][cameFrom[start]]);
            }
            start = cameFrom[start];
        }
        amount = amount.min(balance[start]);
        for (int to = end; to != start; to = cameFrom[to]) {
            int from = cameFrom[to];
            if (isUpward(from, to)) {
                shipped[from][to] = shipped[from][to].add(amount);
            } else {
                shipped[to][from] = shipped[to][from].subtract(amount);
            }
        }
        balance[start] = balance[start].subtract(amount);
        balance[end] = balance[end].add(amount);
    }

    private boolean isUpward(int from, int to) {
        return above.get(from).get(to);
    }
}
