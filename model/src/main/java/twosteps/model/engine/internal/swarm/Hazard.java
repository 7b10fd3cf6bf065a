package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Point;

/**
 * The worst that one round's sends can do to any message, whichever swarm it goes to.
 *
 * <p>Let a swarm list s nodes, g of them live, and let no holder lack more than d. For at most k live nodes to get a
 * copy, all r·h copies of h holders must fall on the departed nodes and on some k live ones, which has probability at
 * most C(g, k)·((s − g + k)/(s − d))^{rh}. FastMath gives the same bits on every machine, as seeds need.
 */
final class Hazard {
    /** More holders than this count as this many. */
    static final int PLENTY = 16;

    /** No bound is smaller, which keeps the arithmetic away from slow subnormal numbers. */
    private static final double LOG_FLOOR = -230;

    private static final double FLOOR = FastMath.exp(LOG_FLOOR);

    private final int fewestLive;
    private final int mostUnknown;
    private final int mostPartialSenders;

    /** At [k][h − 1], a bound on the probability that h holders leave at most k. */
    private final double[][] atMost = new double[PLENTY][PLENTY];

    Hazard(Stage sending, Members receiving, Parameters parameters) {
        this(
                census(receiving),
                sending.aheadGaps().mostPerMember(),
                sending.aheadGaps().affectedMembers() + mostInSliver(sending, parameters.lambda()),
                parameters);
    }

    /** The same for holders without blind spots, and swarms that list at most so many for their live nodes. It is not for a last send. */
    static Hazard ofSwarmsListing(IntUnaryOperator atMost, Members receiving, Parameters parameters) {
        int[] largestWithLive = census(receiving);
        Arrays.setAll(largestWithLive, live -> Math.min(largestWithLive[live], atMost.applyAsInt(live)));
        return new Hazard(largestWithLive, 0, PLENTY, parameters);
    }

    private Hazard(int[] largestWithLive, int mostUnknown, int mostPartialSenders, Parameters parameters) {
        fewestLive = IntStream.range(0, largestWithLive.length)
                .filter(g -> largestWithLive[g] >= 0)
                .findFirst()
                .orElse(0);
        this.mostUnknown = mostUnknown;
        this.mostPartialSenders = mostPartialSenders;
        int beatable = Math.max(0, Math.min(PLENTY, fewestLive - mostUnknown));
        double[][] logBounds = logBounds(largestWithLive, beatable, parameters.copiesPerHop());
        for (int k = PLENTY - 1; k >= 0; k--) {
            for (int h = 0; h < PLENTY; h++) {
                double own = k >= beatable ? 1 : logBounds[k][h] <= LOG_FLOOR ? FLOOR : FastMath.exp(logBounds[k][h]);
                atMost[k][h] = Math.min(own, k + 1 < PLENTY ? atMost[k + 1][h] : 1);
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

    /** A trajectory ends within 2^−λ of its target, so holders in such a sliver may lie outside the target's swarm. */
    private static int mostInSliver(Stage stage, int lambda) {
        int[] most = {0};
        Windows.slide(
                stage.members().placement(),
                Point.RING >>> lambda,
                (first, size, starts) -> most[0] = Math.max(most[0], size));
        return most[0];
    }

    private double[][] logBounds(int[] largestWithLive, int beatable, int copiesPerHop) {
        double[][] bounds = new double[beatable][PLENTY];
        Arrays.stream(bounds).forEach(row -> Arrays.fill(row, LOG_FLOOR));
        for (int live = fewestLive; live < largestWithLive.length; live++) {
            int listed = largestWithLive[live];
            double choices = 1;
            for (int k = 0; k < beatable && listed >= 0; k++) {
                double logChoices = FastMath.log(choices);
                double logMiss = copiesPerHop * FastMath.log((double) (listed - live + k) / (listed - mostUnknown));
                for (int h = 0; h < PLENTY; h++) {
                    double bound = logChoices + (h + 1) * logMiss;
                    bounds[k][h] = bound > bounds[k][h] ? bound : bounds[k][h];
                }
                choices *= (double) (live - k) / (k + 1);
            }
        }
        return bounds;
    }

    /** A send to a whole swarm leaves at least this many holders. */
    int fewestReached() {
        return Math.max(0, fewestLive - mostUnknown);
    }

    /** Of more holders than this, one knows all of the target's swarm. */
    int mostPartialSenders() {
        return mostPartialSenders;
    }

    boolean hasDeadSwarm() {
        return fewestLive == 0;
    }

    /** A bound on the probability that 1 to {@link #PLENTY} holders leave at most so many. */
    double atMost(int left, int holders) {
        return atMost[left][holders - 1];
    }
}
