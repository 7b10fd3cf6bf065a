package twosteps.model.engine.internal.swarm;

import java.util.Arrays;

/**
 * For all messages that started in one round, a bound on the probability that one of them has few holders. Fewer
 * holders never help, so taking the worst swarm in every round gives a chain that no real message does worse than.
 */
final class Risk {
    /** A shortcut is taken only if it changes the run with at most this probability. */
    static final double NEGLIGIBLE = 1e-11;

    private static final Risk CERTAIN_LOSS = withAtLeast(0);

    /** At k, a bound on the probability of at most k holders. */
    private final double[] atMost;

    private Risk(double[] atMost) {
        this.atMost = atMost;
    }

    private static Risk withAtLeast(int holders) {
        double[] atMost = new double[Hazard.PLENTY + 1];
        Arrays.fill(atMost, Math.min(holders, Hazard.PLENTY), atMost.length, 1);
        return new Risk(atMost);
    }

    static Risk afterFirstSend(Hazard hazard) {
        return withAtLeast(hazard.fewestReached());
    }

    Risk afterForwarding(Hazard hazard) {
        if (loss() > NEGLIGIBLE) {
            return CERTAIN_LOSS; // It can only grow, and no shortcut will be taken any more.
        }
        double[] next = new double[Hazard.PLENTY + 1];
        next[Hazard.PLENTY] = 1;
        for (int left = 0; left < Hazard.PLENTY; left++) {
            double bound = atMost[0];
            for (int holders = 1; holders <= Hazard.PLENTY; holders++) {
                bound += (atMost[holders] - atMost[holders - 1]) * hazard.atMost(left, holders);
            }
            next[left] = Math.min(bound, 1);
        }
        return new Risk(next);
    }

    /** After the last send, it counts as a loss if even one live node of the target's swarm is left out. */
    Risk afterLastSend(Hazard hazard) {
        double[] next = new double[Hazard.PLENTY + 1];
        Arrays.fill(next, hazard.hasDeadSwarm() ? 1 : atMost[Math.min(hazard.mostPartialSenders(), Hazard.PLENTY)]);
        next[Hazard.PLENTY] = 1;
        return new Risk(next);
    }

    /** A bound on the probability that one given message is lost by now. */
    double loss() {
        return atMost[0];
    }
}
