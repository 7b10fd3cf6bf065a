package twosteps.model.engine.internal.swarm;

import java.util.Arrays;

/**
 * For all messages that started in one round, a bound on the probability that one of them has few holders. Fewer holders
 * never help, so taking the worst swarm in every round gives a chain that no real message does worse than.
 */
final class Risk {
    /** A shortcut is taken only if it changes the run with at most this probability. */
    static final double NEGLIGIBLE = 1e-11;

    /** For each level, a bound on the probability that the holders are at most of that level. */
    private final double[] atMost;

    private final double loss;

    private Risk(double[] atMost, double loss) {
        this.atMost = atMost;
        this.loss = loss;
    }

    private static Risk withAtLeast(int holders, Levels levels) {
        double[] atMost = new double[levels.top() + 1];
        Arrays.fill(atMost, levels.of(holders), atMost.length, 1);
        return new Risk(atMost, atMost[0]);
    }

    static Risk afterFirstSend(Hazard hazard) {
        return withAtLeast(hazard.fewestReached(), hazard.levels());
    }

    Risk afterForwarding(Hazard hazard) {
        if (loss > NEGLIGIBLE) {
            return withAtLeast(0, hazard.levels()); // It can only grow, and no shortcut will be taken any more.
        }
        int top = hazard.levels().top();
        double[] next = new double[top + 1];
        next[top] = 1;
        for (int left = 0; left < top; left++) {
            double bound = atMost[0];
            for (int holders = 1; holders <= top; holders++) {
                bound += (atMost[holders] - atMost[holders - 1]) * hazard.atMost(left, holders);
            }
            next[left] = Math.min(bound, 1);
        }
        return new Risk(next, next[0]);
    }

    /** After the last send, it counts as a loss if the target's swarm has no live node, or even one is left out. */
    Risk afterLastSend(Hazard hazard) {
        double leftOut = atMost[hazard.levels().of(hazard.mostPartialSenders())];
        return new Risk(new double[] {leftOut}, hazard.hasDeadSwarm() ? 1 : leftOut);
    }

    /** A bound on the probability that one given message is lost by now. */
    double loss() {
        return loss;
    }

    /** The same for a message that has arrived, where its recipient is known to be live. */
    double lossToALiveNode() {
        return atMost[0];
    }
}
