package twosteps.suite.claims.internal.maintenance;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.internal.Message;
import twosteps.suite.adversaries.Adversaries;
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
import twosteps.suite.claims.internal.bounds.CongestionBounds;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.claims.internal.bounds.Sizes;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;

/** Lemma 33: no node gets more than O(log³ n) copies in a round. */
final class Congestion extends Inspector {
    private static final String FULL_LOAD = "round with every step in flight";
    private static final Event<Trial> EVENT =
            Event.of(setup -> new Congestion(setup, CongestionBounds.limit(setup.parameters())));
    private static final Ground GROUND = Ground.small(Ground.Kind.IDEAL, "n=32,c=0.7,r=2,delta=2,tau=8,rounds=21");

    /** The constant of the O(log³ n), for the paper's c, r, δ and τ. */
    private static final double CONSTANT = 3e11;

    static final Definition CLAIM = Definition.holding(
                    "congestion",
                    "Lemma 33",
                    "Congestion is O(log³ n)",
                    "maintenance.md",
                    "The proof rests on the printed Lemma 17. The last sends that it leaves out are also of order log³ n.",
                    new Statement(
                            "Except with probability 1/n^k, no node sends or receives more copies in a round than a limit that at the paper's constants is below 3e11·(kλ)³.",
                            Hypothesis.OF_FRESH_NODES,
                            BlindChurn.calculated(
                                    "A union over the sizes of swarms, the trajectories that pass a node, and the copies that fall on it.",
                                    Congestion::bound),
                            new Reckoned(
                                    "The limit at the paper's c, r, δ and τ, for this n and for 10, 100 and 1,000 times as many nodes.",
                                    Preset.PAPER.parameters(),
                                    parameters -> new Reckoned.Comparison(
                                            "the limit is %s times (kλ)³ copies a round",
                                            Span.atMost(Sizes.from(withPapersConstants(parameters))
                                                    .mapToDouble(Congestion::constant)
                                                    .max()
                                                    .orElseThrow()),
                                            Span.atMost(CONSTANT))),
                            new Sampled(
                                    "runs",
                                    "The whole protocol runs copy by copy, and the busiest node's copies are counted in every round.",
                                    GROUND,
                                    EVENT,
                                    new Standard.Never(10, "no node exceeds the limit"),
                                    List.of(FULL_LOAD)),
                            Sampled.averaging(
                                    "mean",
                                    "In the same runs, the copies per node must be from a third of the calculated mean to all of it.",
                                    GROUND,
                                    EVENT,
                                    new Average(
                                            10,
                                            "a node gets %s copies a round",
                                            parameters -> new Span(
                                                    CongestionBounds.meanOfProtocol(parameters) / 3,
                                                    CongestionBounds.meanOfProtocol(parameters))))))
            .given("chernoff-large", "swarm-size", "routing", "connect-max");

    private final Parameters parameters;
    private ReferenceWorld copies;
    private long copiesBefore;

    private final double limit;

    Congestion(Setup setup, double limit) {
        this.limit = limit;
        new Scenario(Engine.REFERENCE, setup.variant(), setup.parameters(), Adversaries.NONE, false).requireFeasible();
        parameters = setup.parameters();
        copies = ReferenceWorld.start(setup);
    }

    private static Parameters withPapersConstants(Parameters given) {
        return Preset.PAPER
                .parameters()
                .with(Stream.of(Parameter.N, Parameter.K, Parameter.KAPPA)
                        .collect(Collectors.toMap(key -> key, given::get)));
    }

    private static double constant(Parameters parameters) {
        return CongestionBounds.limit(parameters)
                / parameters
                        .get(Parameter.K)
                        .multiply(parameters.lambda())
                        .pow(3)
                        .doubleValue();
    }

    private static Bound bound(Parameters parameters) {
        return Bound.atMost(
                        Bound.whp(parameters),
                        List.of(
                                SwarmBounds.someSideHasAtMost(SwarmBounds.tooFew(parameters), parameters),
                                SwarmBounds.someSideHasAtLeast(SwarmBounds.tooMany(parameters), parameters)))
                .times(parameters.lambda() + 3.0, "overlays")
                .or(CongestionBounds.exceeded(parameters))
                .or(FreshBounds.someMemberOverflows(parameters, FreshBounds.samplingFails(parameters)));
    }

    @Override
    public void see(World world) {
        if (copies.broken().isPresent()) {
            return;
        }
        copiesBefore = copies.network().copies();
        copies = copies.next(world.churn());
        Int2IntOpenHashMap received = new Int2IntOpenHashMap();
        for (Outbox<Message> outbox : copies.network().sent()) {
            for (int copy = 0; copy < outbox.copies(); copy++) {
                received.addTo(outbox.recipient(copy), 1);
            }
        }
        int busiest = IntStream.concat(
                        received.values().intStream(),
                        copies.network().sent().stream().mapToInt(Outbox::copies))
                .max()
                .orElse(0);
        note(FULL_LOAD, world.round() > 2 * parameters.lambda() + 2);
        failIf(
                busiest > limit,
                () -> Failure.inRound(
                        world.round(), "congested", "a node handles " + Words.number(busiest) + " copies"));
    }

    /** The mean of two rounds, since only the odd ones have introductions. */
    @Override
    public Trial result() {
        return super.result()
                .measuring(
                        (copiesBefore + copies.network().copies()) / 2.0,
                        hasSeen(FULL_LOAD) ? copies.roster().size() : 0);
    }
}
