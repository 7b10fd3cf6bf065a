package twosteps.suite.claims.internal.fresh;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.churn.Move;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Severity;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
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
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemmas 25 and 26: how likely one token, or any token of one sender, is to reach a fresh node. */
final class Reach {

    /** With three copies a hop the swarm engine cannot rule out a loss, so it routes these tokens and does not draw them. */
    private static final Ground ROUTED =
            Ground.small(Ground.Kind.REAL, "rounds=50").against(Adversaries.RANDOM);

    private static final Sampled EQUAL_SENDERS = Sampled.averaging(
            "equal",
            "Routed tokens must come from the left half of the ring as often as its senders' share says, within 5%.",
            ROUTED,
            new Event<>(Arrivals.WATCH, (parameters, found) -> found.fromLeftPerExpected()),
            new Average(
                    20,
                    "the left half of the ring sends %s times its share of the tokens",
                    parameters -> Span.around(1, 0.05)));

    static final Definition OF_A_TOKEN = Definition.erratum(
                    "token-reach",
                    "Lemma 25",
                    "A token may reach any fresh node",
                    "fresh-nodes.md",
                    Severity.SUBSTANTIVE,
                    "A node of age 1 has no sponsor's tokens yet, but only the δ that its host gave it, so it needs an argument of its own. None reaches a node in the round in which it joins.",
                    new Statement(
                            "If every fresh node has had δ/2 sponsors so far, every token reaches every live node with the same probability as any other token, and that is at least 1/(32n).",
                            List.of(Hypothesis.PAPERS_CHURN),
                            new Reckoned(
                                    "A node of age 1 holds δ of the tokens that at least (1-α)n members started.",
                                    Preset.PAPER.parameters(),
                                    parameters -> new Reckoned.Comparison(
                                            "a token reaches a node of age 1 with %s times the probability 1/(32n)",
                                            Span.atMost(32.0
                                                    * parameters.nodes()
                                                    * parameters.connections()
                                                    / parameters.minVeterans()
                                                    / parameters.tokensPerRound()),
                                            Span.atLeast(1))),
                            new Sampled(
                                    "joiners",
                                    "In whole runs, nobody can send to a node before it has joined.",
                                    Ground.LAB,
                                    Event.of(Watch.folding(Reach::joinersHoldTokens)),
                                    new Standard.Never(1),
                                    List.of("join"))),
                    new Statement(
                            "The same holds for every member and every fresh node of age 2 or more.",
                            Hypothesis.OF_ROUTING,
                            reckoned(
                                    "a token reaches a node with %s times the probability 1/(32n)",
                                    parameters -> 32.0 * parameters.nodes() * FreshBounds.tokenReach(parameters)),
                            measured("a token reaches a node with %s times the probability 1/(32n)", Reach::perToken),
                            EQUAL_SENDERS))
            .given("sampling", "connections-hidden");

    static final Definition OF_A_SENDER = Definition.erratum(
                    "sender-reach",
                    "Lemma 26",
                    "A member may reach any fresh node",
                    "fresh-nodes.md",
                    Severity.WORDING,
                    "The lemma speaks of all nodes that were live, and only members start tokens. It also shares the fault of Lemma 25.",
                    new Statement(
                            "If every fresh node has had δ/2 sponsors so far, some token of each node that was live when the tokens started reaches each live node with probability at least τ/(33n), the same for all senders.",
                            List.of(Hypothesis.PAPERS_CHURN),
                            new Sampled(
                                    "senders",
                                    "In whole runs, every live node must start tokens.",
                                    Ground.LAB,
                                    Event.of(Watch.folding(Reach::everyoneSends)),
                                    new Standard.Never(1),
                                    List.of("fresh node"))),
                    new Statement(
                            "The same holds for a sender that was a member then, and a recipient as in the repaired Lemma 25. The proof takes τ to be small against n.",
                            Hypothesis.plus(
                                    Hypothesis.OF_ROUTING,
                                    new Hypothesis(
                                            "tau <= 32n/33",
                                            given -> 33L * given.tokensPerRound() <= 32L * given.nodes())),
                            reckoned(
                                    "a sender reaches a node with %s times the probability τ/(33n)",
                                    parameters -> perSender(parameters, FreshBounds.senderReach(parameters))),
                            measured("a sender reaches a node with %s times the probability τ/(33n)", Reach::perSender),
                            EQUAL_SENDERS))
            .given("token-reach");

    private Reach() {}

    private static Reckoned reckoned(String clause, ToDoubleFunction<Parameters> ifSamplingWorks) {
        return new Reckoned(
                "Some offset picks each of δ/2 sponsors, and each passes a token on with probability 1/(4δ).",
                Preset.PAPER.parameters(),
                parameters -> {
                    Bound fails = BlindChurn.calculated(
                                    "", given -> Bound.atMost(LogProbability.ONE, FreshBounds.samplingFails(given)))
                            .bound()
                            .apply(parameters);
                    // Subtracting the chance that sampling fails needs no independence; the factor is more than any
                    // unit above.
                    double lost = 33.0 * parameters.nodes() * fails.failure().value();
                    return new Reckoned.Comparison(
                            clause,
                            Span.atLeast(Math.max(0, ifSamplingWorks.applyAsDouble(parameters) - lost)),
                            Span.atLeast(1));
                });
    }

    /** The runs show the share of senders that reach a node, from which the quantity follows. */
    private static Sampled measured(String clause, ToDoubleBiFunction<Parameters, Double> ofShare) {
        return Sampled.averaging(
                "runs",
                "The distinct tokens of fresh nodes are counted in whole runs.",
                Ground.LAB,
                new Event<>(
                        Arrivals.WATCH,
                        (parameters, found) -> found.shareOfSenders(share -> ofShare.applyAsDouble(parameters, share))),
                new Average(10, clause, parameters -> Span.atLeast(1)));
    }

    private static double perToken(Parameters parameters, double shareOfSenders) {
        double missed = StrictMath.log1p(-Math.min(shareOfSenders, Math.nextDown(1.0)));
        return 32.0 * parameters.nodes() * -StrictMath.expm1(missed / parameters.tokensPerRound());
    }

    private static double perSender(Parameters parameters, double shareOfSenders) {
        return 33.0 * parameters.nodes() / parameters.tokensPerRound() * shareOfSenders;
    }

    private static Trial joinersHoldTokens(Trial soFar, World world, Setup setup) {
        Optional<Move> join = world.churn().moves().stream()
                .filter(Move.Join.class::isInstance)
                .findFirst();
        return soFar.noting("join", join.isPresent())
                .failingIf(
                        join.filter(move -> world.tokensOf(move.node()).isEmpty())
                                .isPresent(),
                        () -> Failure.inRound(
                                world.round(),
                                "unreachable",
                                "no token can reach node " + join.orElseThrow().node() + ", which has just joined"));
    }

    private static Trial everyoneSends(Trial soFar, World world, Setup setup) {
        Optional<Integer> fresh = world.freshNodes().stream().findFirst();
        return soFar.noting("fresh node", fresh.isPresent())
                .failingIf(
                        fresh.filter(node -> world.contents().tokensBy(node).isEmpty())
                                .isPresent(),
                        () -> Failure.inRound(
                                world.round(),
                                "no-tokens",
                                "fresh node " + fresh.orElseThrow() + " starts no token, so it reaches nobody"));
    }
}
