package twosteps.suite.claims.internal.routing;

import java.util.List;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Routed;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.RoutingBounds;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.verdicts.Failure;

/** Lemma 14: a given message reaches all of its target's swarm. */
final class RoutingDelivery extends Inspector {
    private static final String MESSAGE = "message";

    /** With swarms of about six nodes, one of a route's 22 is dead now and then. */
    private static final Ground THIN_SWARMS = Ground.small(Ground.Kind.ALONE, "c=0.3,r=64,rounds=48");

    static final Definition CLAIM = Definition.holding(
                    "routing-delivery",
                    "Lemma 14",
                    "A message arrives",
                    "routing.md",
                    "The induction of the proof keeps half of the good nodes as holders, and then counts on half of all nodes. All nodes of the target's swarm are read as the live ones, since no other can receive.",
                    new Statement(
                            "A given message reaches all live nodes of its target's swarm after exactly 2λ+2 rounds, except with probability 1/n^k.",
                            Hypothesis.OF_ROUTING,
                            BlindChurn.calculated(
                                    "A union over the steps: the swarm is thin, or the copies hit too few live nodes.",
                                    RoutingDelivery::bound),
                            runs(
                                    1,
                                    "Routing runs alone on thin swarms, and must lose a message no more often than calculated.",
                                    THIN_SWARMS,
                                    new Standard.Fits(400, RoutingDelivery::bound))))
            .given("routing-dilation", "maturity-age", "positions-hidden");

    private final Parameters parameters;
    private final Courier courier;
    private final long senders;
    private List<Routed> messages = List.of();

    private RoutingDelivery(Setup setup, long senders) {
        parameters = setup.parameters();
        courier = new Courier(setup);
        this.senders = senders;
    }

    /** So many members start a message each, as late as it can still arrive. */
    static Sampled runs(long senders, String method, Ground ground, Standard standard) {
        return new Sampled(
                "alone",
                method,
                ground,
                Event.of(setup -> new RoutingDelivery(setup, senders)),
                standard,
                List.of(MESSAGE));
    }

    static Bound bound(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters), RoutingBounds.messageLost(parameters));
    }

    @Override
    public void see(World world) {
        if (world.round() == Courier.lastStart(parameters)) {
            messages = Courier.members(world).stream()
                    .limit(senders)
                    .map(sender -> courier.message(world, sender, 0))
                    .toList();
            courier.play(world, messages);
        } else if (!messages.isEmpty()) {
            courier.play(world, List.of());
        }
        for (Routed sent : world.round() == parameters.rounds() - 1 ? messages : List.<Routed>of()) {
            note(MESSAGE, true);
            failIf(
                    !courier.hasArrived(sent, world),
                    () -> Failure.inRound(
                            world.round(),
                            "undelivered",
                            "the message of round " + sent.startRound() + " has not reached all of S(" + sent.target()
                                    + ")"));
        }
    }
}
