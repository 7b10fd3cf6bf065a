package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.LastSend;

/**
 * The worst that one round's sends can do to any message, whichever swarm it goes to.
 *
 * <p>Let a swarm list s nodes, g of them live, and let no holder lack more than d. For at most k live nodes to get a
 * copy, all r·h copies of h holders must fall on the departed nodes and on some k live ones, which has probability at
 * most C(g, k)·((s − g + k)/(s − d))^{rh}. FastMath gives the same bits on every machine, as seeds need.
 */
final class Hazard {

    /** No bound is smaller, which keeps the arithmetic away from slow subnormal numbers. */
    private static final double LOG_FLOOR = -230;

    private static final double FLOOR = FastMath.exp(LOG_FLOOR);

    private final Levels levels;
    private final int fewestLive;
    private final int mostUnknown;
    private final int mostPartialSenders;

    /** At [k][h − 1], a bound on the probability that holders of level h leave at most level k. */
    private final double[][] atMost;

    Hazard(Stage sending, Members receiving, Parameters parameters, Levels levels) {
        this(
                levels,
                census(receiving),
                sending.aheadGaps().mostPerMember(),
                sending.aheadGaps().affectedMembers() + mostInSliver(sending, LastSend.sliver(parameters)),
                parameters);
    }

    /** The same for holders without blind spots, and swarms that list at most so many for their live nodes. It is not for a last send. */
    static Hazard ofSwarmsListing(IntUnaryOperator atMost, Members receiving, Parameters parameters) {
        int[] largestWithLive = census(receiving);
        Arrays.setAll(largestWithLive, live -> Math.min(largestWithLive[live], atMost.applyAsInt(live)));
        return new Hazard(Levels.FEW, largestWithLive, 0, Integer.MAX_VALUE, parameters);
    }

    private Hazard(
            Levels levels, int[] largestWithLive, int mostUnknown, int mostPartialSenders, Parameters parameters) {
        this.levels = levels;
        atMost = new double[levels.top()][levels.top()];
        fewestLive = IntStream.range(0, largestWithLive.length)
                .filter(g -> largestWithLive[g] >= 0)
                .findFirst()
                .orElse(0);
        this.mostUnknown = mostUnknown;
        this.mostPartialSenders = mostPartialSenders;
        int beatable = levels.of(fewestReached());
        double[][] logBounds = logBounds(largestWithLive, beatable, parameters.copiesPerHop());
        for (int k = levels.top() - 1; k >= 0; k--) {
            for (int h = 0; h < levels.top(); h++) {
                double own = k >= beatable ? 1 : logBounds[k][h] <= LOG_FLOOR ? FLOOR : FastMath.exp(logBounds[k][h]);
                atMost[k][h] = Math.min(own, k + 1 < levels.top() ? atMost[k + 1][h] : 1);
            }
        }
    }

    /** For each number of live nodes, the most that a swarm with so many lists, or −1. */
    private static int[] census(Members members) {
        int[] liveBefore = Windows.countBefore(members.placement(), members::isLive);
        int[] largest = new int[members.count() + 1];
        Arrays.fill(largest, -1);
        Windows.slide(members.placement(), 2 * members.lds().geometry().swarmRadius(), (first, size, starts) -> {
            int live = liveBefore[first + size] - liveBefore[first];
            largest[live] = Math.max(largest[live], size);
        });
        return largest;
    }

    private static int mostInSliver(Stage stage, long sliver) {
        int[] most = {0};
        Windows.slide(stage.members().placement(), sliver, (first, size, starts) -> most[0] = Math.max(most[0], size));
        return most[0];
    }

    private double[][] logBounds(int[] largestWithLive, int beatable, int copiesPerHop) {
        double[][] bounds = new double[beatable][levels.top()];
        Arrays.stream(bounds).forEach(row -> Arrays.fill(row, LOG_FLOOR));
        for (int live = fewestLive; live < largestWithLive.length; live++) {
            int listed = largestWithLive[live];
            double choices = 1;
            for (int level = 0; level < beatable && listed >= 0; level++) {
                int k = levels.most(level);
                double logChoices = k == level ? FastMath.log(choices) : logChoose(live, k);
                double logMiss = copiesPerHop * FastMath.log((double) (listed - live + k) / (listed - mostUnknown));
                for (int h = 0; h < levels.top(); h++) {
                    double bound = logChoices + levels.least(h + 1) * logMiss;
                    bounds[level][h] = bound > bounds[level][h] ? bound : bounds[level][h];
                }
                choices *= (double) (live - k) / (k + 1);
            }
        }
        return bounds;
    }

    private static double logChoose(int all, int chosen) {
        return Gamma.logGamma(all + 1.0) - Gamma.logGamma(chosen + 1.0) - Gamma.logGamma(all - chosen + 1.0);
    }

    Levels levels() {
        return levels;
    }

    /** A send to a whole swarm leaves at least this many holders. */
    int fewestReached() {
        return Math.max(0, fewestLive - mostUnknown);
    }

    /** Of more holders than this, one knows all of the target's swarm. */
    int mostPartialSenders() {
        return mostPartialSenders;
    }

    int fewestLive() {
        return fewestLive;
    }

    boolean hasDeadSwarm() {
        return fewestLive == 0;
    }

    /** A bound on the probability that holders of one level, which is not 0, leave at most another. */
    double atMost(int left, int holders) {
        return atMost[left][holders - 1];
    }
}
