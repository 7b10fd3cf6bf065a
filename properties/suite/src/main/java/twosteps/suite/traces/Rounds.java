package twosteps.suite.traces;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.churn.ChurnRules;
import twosteps.model.churn.Rule;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.internal.reading.traces.Census;
import twosteps.suite.internal.reading.traces.Durations;

/**
 * A trace in the paper's terms. V_t holds the sessions that cover the instant from + t·round, and each session is a new
 * node. Those of V_0 count as old, since the bootstrap precedes the trace.
 */
public final class Rounds {
    private static final Parameters PAPER = Preset.PAPER.parameters();

    private final Census census;
    private final int[] sizes;
    private final int[] veterans;
    private final int nodes;
    private final int maxNodes;
    private final int window;

    Rounds(Census census, int[] sizes) {
        this.census = census;
        this.sizes = sizes;
        nodes = IntStream.of(sizes).min().orElseThrow();
        maxNodes = IntStream.of(sizes).max().orElseThrow();
        // T depends on κn alone, and the model has no network of fewer than two nodes.
        window = PAPER.with("kappa=1,n=" + Math.max(2, maxNodes)).window();
        veterans = census.aged(window);
    }

    public int count() {
        return census.rounds();
    }

    public Duration roundLength() {
        return Durations.ofMicros(census.round());
    }

    /** The instant of a round, counted from the start of the whole trace. */
    public Duration timeOf(int round) {
        return Durations.ofMicros(census.from()).plus(roundLength().multipliedBy(round));
    }

    /** How many nodes of V_t have been online for a whole window. */
    public int veterans(int round) {
        return veterans[round];
    }

    /** |V_t|. */
    public int size(int round) {
        return sizes[round];
    }

    /** n: the smallest |V_t|. */
    public int nodes() {
        return nodes;
    }

    /** κn: the largest |V_t|. */
    public int maxNodes() {
        return maxNodes;
    }

    public BigFraction kappa() {
        return new BigFraction(maxNodes, nodes);
    }

    /** The least α with which (1 − α)n nodes last through every window. It is 1 if in some window none does. */
    public BigFraction alpha() {
        int fewest = IntStream.of(veterans).min().orElseThrow();
        return new BigFraction(nodes - fewest, nodes);
    }

    /** T. */
    public int window() {
        return window;
    }

    /** Whether the rules hold with the paper's α = 1/16 and κ = 17/16. */
    public boolean isLegal() {
        return firstBreach().isEmpty();
    }

    public Optional<Breach> firstBreach() {
        return firstBreach(PAPER);
    }

    /** The earliest breach of the rules with the α, κ and φ of these parameters, and the trace's own n and T. */
    Optional<Breach> firstBreach(Parameters limits) {
        long most = Fractions.floor(limits.get(Parameter.KAPPA).multiply(nodes));
        long least = Fractions.ceil(
                BigFraction.ONE.subtract(limits.get(Parameter.ALPHA)).multiply(nodes));
        int[] stayers = census.aged(1);
        int[] hosts = census.aged(ChurnRules.HOST_AGE);
        for (int t = 0; t < count(); t++) {
            int joiners = sizes[t] - stayers[t];
            if (veterans[t] < least) {
                String detail = "only " + veterans[t] + " nodes last through it, fewer than (1 - alpha)n = " + least;
                return Optional.of(new Breach(Rule.CHURN_RATE, Math.max(0, t - window), t, detail));
            }
            if (sizes[t] > most) {
                String detail = "there are " + sizes[t] + " nodes, more than kappa·n = " + most;
                return Optional.of(new Breach(Rule.MAX_SIZE, t, t, detail));
            }
            if (joiners > (long) hosts[t] * limits.joinersPerHost()) {
                String detail = joiners + " nodes join, more than phi = " + limits.joinersPerHost()
                        + " for each of the " + hosts[t] + " possible hosts";
                return Optional.of(new Breach(Rule.HOST_LOAD, t, t, detail));
            }
        }
        return Optional.empty();
    }

    /** The least φ with which every joiner finds a host. */
    int joinersPerHost() {
        int[] stayers = census.aged(1);
        int[] hosts = census.aged(ChurnRules.HOST_AGE);
        int most = 0;
        for (int t = 0; t < count(); t++) {
            int joiners = sizes[t] - stayers[t];
            if (joiners > 0 && hosts[t] == 0) {
                throw new BadInputException("nobody can host the joiners of round " + t
                        + ", as no node has lasted two rounds; shorten --round");
            }
            most = joiners == 0 ? most : Math.max(most, (joiners + hosts[t] - 1) / hosts[t]);
        }
        return most;
    }

    /** Takes a pass over all sessions, so keep the result. */
    Turnover turnover() {
        return new Turnover(census);
    }
}
