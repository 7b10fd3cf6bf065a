package twosteps.suite.traces;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.internal.MeasuredChurn;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;

/**
 * The rounds of a trace as churn. The bootstrap comes first, with the nodes of the trace's first round. Every later
 * session is a new node, which joins through a random lawful host.
 */
public final class TraceChurn {
    private static final List<Parameter> FROM_THE_TRACE =
            List.of(Parameter.N, Parameter.KAPPA, Parameter.ALPHA, Parameter.INITIAL, Parameter.ROUNDS);

    private final Trace trace;
    private final Rounds rounds;
    private final Turnover turnover;

    /** Nodes are numbered in the order in which their sessions first cover a round. */
    private final int[] sessionOfNode;

    private final int[] nodeOfSession;

    public TraceChurn(Trace trace, Rounds rounds) {
        this.trace = trace;
        this.rounds = rounds;
        turnover = rounds.turnover();
        sessionOfNode = IntStream.range(0, rounds.count())
                .flatMap(round -> Arrays.stream(turnover.starting(round)))
                .toArray();
        nodeOfSession = new int[trace.sessions()];
        for (int node = 0; node < sessionOfNode.length; node++) {
            nodeOfSession[sessionOfNode[node]] = node;
        }
    }

    /** What the trace calls a node of the run. */
    public Optional<String> nameOf(int node) {
        return node >= 0 && node < sessionOfNode.length
                ? Optional.of(trace.nodeName(sessionOfNode[node]))
                : Optional.empty();
    }

    /**
     * The settings with this churn, and with the n, κ, α and length that the trace has. So it runs whatever its churn,
     * and a result says if that is more than the paper allows.
     */
    public Settings applyTo(Settings given, String name) {
        FROM_THE_TRACE.stream()
                .filter(given.overrides()::containsKey)
                .findFirst()
                .ifPresent(parameter -> {
                    throw new BadInputException(parameter.key()
                            + " comes from the trace and cannot be set; cut the trace with --from and --to");
                });
        if (rounds.nodes() < 2 || rounds.maxNodes() > 1000L * rounds.nodes()) {
            throw new BadInputException(
                    "the trace has from " + rounds.nodes() + " to " + rounds.maxNodes()
                            + " nodes online, and a run needs at least 2 and at most a thousandfold change; cut it with --from and --to");
        }
        Settings sized = given.set(Map.of(
                Parameter.N,
                new BigFraction(rounds.nodes()),
                Parameter.KAPPA,
                rounds.kappa(),
                Parameter.ALPHA,
                rounds.alpha(),
                Parameter.INITIAL,
                new BigFraction(rounds.size(0))));
        Parameters parameters = Defaults.parametersOfRuns(sized);
        int joinersPerHost = Math.max(parameters.joinersPerHost(), rounds.joinersPerHost());
        return sized.set("phi=" + joinersPerHost + ",rounds=" + ((long) parameters.bootstrap() + rounds.count()))
                .with(Strategy.of(
                        name,
                        () -> new MeasuredChurn(
                                rounds.count(),
                                round -> nodesOf(turnover.ending(round)),
                                round -> nodesOf(turnover.starting(round)))));
    }

    private int[] nodesOf(int[] sessions) {
        return Arrays.stream(sessions).map(session -> nodeOfSession[session]).toArray();
    }
}
