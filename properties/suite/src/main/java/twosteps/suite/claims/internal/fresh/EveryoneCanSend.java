package twosteps.suite.claims.internal.fresh;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import twosteps.model.churn.Move;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Severity;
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
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.claims.internal.bounds.RoutingBounds;
import twosteps.suite.claims.internal.routing.Courier;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** The introduction: every node can send a message to any address. */
final class EveryoneCanSend extends Inspector {
    private static final String SENDER = "fresh sender";
    private static final Event<Trial> VIA_SPONSORS = Event.of(EveryoneCanSend::new);

    static final Definition CLAIM = Definition.erratum(
                    "everyone-can-send",
                    "Section 1",
                    "Every node can send",
                    "fresh-nodes.md",
                    Severity.WORDING,
                    "Routing starts at the sender's swarm, and a fresh node has none. Section 4 says that members can route on its behalf, but no listing does that.",
                    new Statement(
                            "In every round every node can send a message to any address, by the listings.",
                            List.of(),
                            new Sampled(
                                    "seats",
                                    "In whole runs, every node of age 1 or more must have a position to start from.",
                                    Ground.LAB,
                                    Event.of(Watch.folding((soFar, world, setup) -> soFar.noting(
                                                    "join",
                                                    world.churn().moves().stream()
                                                            .anyMatch(Move.Join.class::isInstance))
                                            .failingIf(
                                                    !world.freshNodes().isEmpty(),
                                                    () -> Failure.inRound(
                                                            world.round(),
                                                            "no-position",
                                                            "node "
                                                                    + world.freshNodes()
                                                                            .get(0)
                                                                    + " has no swarm to start a message in")))),
                                    new Standard.Never(1),
                                    List.of("join"))),
                    new Statement(
                                    "A fresh node of age 2 or more that had δ/2 sponsors, as Lemma 24 gives, hands its message to the members that it asks for slots. One of them routes it, and it arrives after 2λ+3 rounds except with probability 1/n^k.",
                                    Hypothesis.OF_FRESH_NODES,
                                    BlindChurn.calculated(
                                            "The bounds of Lemma 28 for one node and of Lemma 14 for one message.",
                                            EveryoneCanSend::bound),
                                    new Sampled(
                                            "scarce",
                                            "Where tokens are scarce, a fresh node's message must be lost no more often than calculated.",
                                            Care.SCARCE,
                                            VIA_SPONSORS,
                                            new Standard.Fits(400, EveryoneCanSend::bound),
                                            List.of(SENDER)),
                                    new Sampled(
                                            "runs",
                                            "In whole runs, a fresh node's message is handed over and routed copy by copy.",
                                            Ground.LAB,
                                            VIA_SPONSORS,
                                            new Standard.Rarely(Bound::whp),
                                            List.of(SENDER)))
                            .noting("that is for a node that had δ/2 sponsors"))
            .given("routing-delivery", "fresh-connected");

    private final Parameters parameters;
    private final Courier courier;
    private Optional<IntList> handedTo = Optional.empty();
    private Optional<Routed> underWay = Optional.empty();

    private EveryoneCanSend(Setup setup) {
        parameters = setup.parameters();
        courier = new Courier(setup);
    }

    private static Bound bound(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters), FreshBounds.fewGoodConnections(parameters))
                .or(FreshBounds.samplingFails(parameters))
                .or(RoutingBounds.messageLost(parameters));
    }

    @Override
    public void see(World world) {
        if (underWay.isPresent()) {
            carry(underWay.orElseThrow(), world);
        } else if (handedTo.isPresent()) {
            start(handedTo.orElseThrow(), world);
            handedTo = Optional.empty();
        } else if (!hasSeen(SENDER)) {
            handedTo = world.freshNodes().stream()
                    .filter(node -> world.roster().age(node, world.round()) >= 2)
                    .findFirst()
                    .map(world::connectsFor);
        }
    }

    private void start(IntList members, World world) {
        underWay = members.intStream()
                .filter(world::isMember)
                .mapToObj(member -> courier.message(world, member, 0))
                .findFirst();
        courier.play(world, underWay.stream().toList());
        note(SENDER, true);
        failIf(
                underWay.isEmpty(),
                () -> Failure.inRound(world.round(), "no-sponsor", "no live member got a fresh node's message"));
    }

    private void carry(Routed message, World world) {
        courier.play(world, List.of());
        if (world.round() == message.startRound() + 2 * parameters.lambda() + 2) {
            underWay = Optional.empty();
            failIf(
                    !courier.hasArrived(message, world),
                    () -> Failure.inRound(
                            world.round(),
                            "undelivered",
                            "a fresh node's message has not reached S(" + message.target() + ")"));
        }
    }
}
