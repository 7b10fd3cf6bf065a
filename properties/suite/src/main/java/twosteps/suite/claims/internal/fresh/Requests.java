package twosteps.suite.claims.internal.fresh;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.checks.internal.Average;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Reckoned;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Span;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemmas 31 and 32: how many CONNECTs a member gets in a round. */
final class Requests implements Watch.Watcher<Requests> {
    private static final String CROWD = "round with many fresh nodes";
    private static final Watch<Requests> WATCH = Requests::new;

    static final Definition MEAN = Definition.holding(
                    "connect-mean",
                    "Lemma 31",
                    "A member expects few requests",
                    "fresh-nodes.md",
                    "The proof takes at most one fresh node for eight members. The rules allow two for fifteen, which is still enough.",
                    new Statement(
                            "A member that started the tokens now in use expects at most δ CONNECTs in a round.",
                            Hypothesis.plus(Hypothesis.OF_BLIND_CHURN, Hypothesis.PAPERS_CHURN),
                            new Reckoned(
                                    "The CONNECTs of the most fresh nodes, shared evenly among the fewest members.",
                                    Preset.PAPER.parameters(),
                                    parameters -> new Reckoned.Comparison(
                                            "a member expects %s CONNECTs a round",
                                            Span.atMost(
                                                    BlindChurn.isGiven(parameters)
                                                            ? mean(parameters)
                                                            : FreshBounds.mostFresh(parameters)),
                                            Span.atMost(parameters.connections()))),
                            Sampled.averaging(
                                    "runs",
                                    "The oldest member's CONNECTs in whole runs must stay below the calculated mean, with a fifth to spare for noise.",
                                    Ground.LAB,
                                    new Event<>(
                                            WATCH,
                                            (parameters, found) ->
                                                    Trial.PASSED.measuring(found.toOldest, found.rounds)),
                                    new Average(
                                            40,
                                            "the oldest member gets %s CONNECTs a round",
                                            parameters -> Span.atMost(1.2 * mean(parameters))))))
            .given("maturity-age", "connections-hidden", "connect-uniform");

    static final Definition MAX = Definition.holding(
                    "connect-max",
                    "Lemma 32",
                    "Slots do not overflow",
                    "fresh-nodes.md",
                    "The proof takes all requests to be negatively correlated, but the joiners of one host draw from one pool. They must be grouped by host.",
                    new Statement(
                            "If every fresh node has had δ/2 sponsors so far, each member gets at most 2δ CONNECTs in a round, except with probability 1/n^k.",
                            Hypothesis.OF_FRESH_NODES,
                            BlindChurn.calculated(
                                    "A union over the members, of a bound that counts the nodes which draw from one pool as a group.",
                                    parameters -> Bound.atMost(
                                            Bound.whp(parameters),
                                            FreshBounds.someMemberOverflows(
                                                    parameters, FreshBounds.samplingFails(parameters)))),
                            new Sampled(
                                    "crowded",
                                    "With nearly as many fresh nodes as members, one member must overflow no more often than calculated.",
                                    Ground.small(
                                            Ground.Kind.REAL,
                                            "n=32,c=2,r=16,delta=1,tau=40,phi=1,alpha=0,kappa=1.97,rounds=24"),
                                    new Event<>(WATCH, (parameters, found) -> found.inFirstCrowd),
                                    new Standard.Fits(400, Requests::oneMember),
                                    List.of(CROWD)),
                            new Sampled(
                                    "runs",
                                    "Whole runs fail if any member overflows in any round.",
                                    Ground.LAB,
                                    new Event<>(WATCH, (parameters, found) -> found.anywhere),
                                    new Standard.Rarely(Bound::whpEachRound),
                                    List.of("CONNECT"))))
            .given("distinct-tokens", "connect-mean", "separate-pools");

    private final Parameters parameters;
    private Trial inFirstCrowd = Trial.PASSED;
    private Trial anywhere = Trial.PASSED;
    private double toOldest;
    private int rounds;

    private Requests(Setup setup) {
        parameters = setup.parameters();
    }

    private static double mean(Parameters parameters) {
        return (double) FreshBounds.mostFresh(parameters) * parameters.connections() / parameters.minVeterans();
    }

    private static Bound oneMember(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters), List.of(FreshBounds.overflow(parameters)));
    }

    @Override
    public void see(World world) {
        Map<Boolean, List<Integer>> nodes =
                world.roster().nodes().stream().collect(Collectors.partitioningBy(world::isMember));
        List<Integer> askers = nodes.getOrDefault(false, List.of());
        if (askers.isEmpty()) {
            return;
        }
        Int2IntOpenHashMap requests = new Int2IntOpenHashMap();
        askers.forEach(node -> world.connectsFor(node).forEach((int member) -> requests.addTo(member, 1)));
        int oldest = nodes.getOrDefault(true, List.of()).stream()
                .mapToInt(member -> requests.get((int) member))
                .findFirst()
                .orElse(0);
        toOldest += oldest;
        rounds++;
        anywhere = judged(
                anywhere.noting("CONNECT", !requests.isEmpty()),
                requests.values().intStream().max().orElse(0),
                world);
        if (inFirstCrowd.situations().isEmpty() && 2L * askers.size() >= FreshBounds.mostFresh(parameters)) {
            inFirstCrowd = judged(inFirstCrowd.noting(CROWD, true), oldest, world);
        }
    }

    private Trial judged(Trial soFar, int requests, World world) {
        return soFar.failingIf(
                requests > 2L * parameters.connections(),
                () -> Failure.inRound(world.round(), "overflow", "a member is sent " + requests + " CONNECTs"));
    }

    @Override
    public Requests result() {
        return this;
    }
}
