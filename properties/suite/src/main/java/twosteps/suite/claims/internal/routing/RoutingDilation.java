package twosteps.suite.claims.internal.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Solved;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.verdicts.Failure;

/** Lemma 12: a message follows its trajectory, and arrives after exactly 2λ + 2 rounds. */
final class RoutingDilation extends Inspector {
    private static final List<String> SITUATIONS = List.of("even start", "odd start", "wrap");

    static final Definition CLAIM = Definition.holding(
                    "routing-dilation",
                    "Lemma 12",
                    "Routing takes exactly 2λ+2 rounds",
                    "routing.md",
                    "The proof takes the last swarm of the trajectory to be adjacent to the target's. It need not be, but its nodes know the target's swarm between them.",
                    new Statement(
                            "Every copy of a message lies in the swarm of its trajectory's point. If it is not churned out, which is read as a holder in S(p) making the last send, then all live nodes of S(p), and no others, get it exactly 2λ+2 rounds after its start.",
                            List.of(),
                            new Sampled(
                                    "runs",
                                    "Routing runs alone, copy by copy, and every holder is compared with a trajectory worked out bit by bit.",
                                    Ground.small(Ground.Kind.ALONE, "rounds=52"),
                                    Event.of(RoutingDilation::new),
                                    new Standard.Never(20, "every copy keeps to its trajectory and arrives on time"),
                                    SITUATIONS),
                            new Solved(
                                    "An SMT solver proves that the first and the last send have the edges that they need.",
                                    GeometricSteps.OF_THE_MODEL.firstAndLastSend())))
            .given("swarm-property", "handover-property");

    private final Parameters parameters;
    private final Courier courier;
    private final List<Route> routes = new ArrayList<>();

    /** A message, and the point to whose swarm its copies went last. */
    private static final class Route {
        private final Routed message;
        private Point point;
        private int bitsLeft;
        private boolean heldInTargetSwarm;

        Route(Routed message, Point start, int bits) {
            this.message = message;
            point = start;
            bitsLeft = bits;
        }
    }

    private RoutingDilation(Setup setup) {
        parameters = setup.parameters();
        courier = new Courier(setup);
    }

    @Override
    public void see(World world) {
        int early = Courier.lastStart(parameters) - world.round();
        if (early > 1) {
            return;
        }
        List<Routed> started = early < 0 ? List.of() : start(world);
        courier.play(world, started);
        Map<Routed, List<Integer>> held = courier.nodesBy(RoutingAlone.Relay::held);
        Map<Routed, List<Integer>> delivered = courier.nodesBy(RoutingAlone.Relay::delivered);
        for (Route route : routes) {
            follow(route, world, held.getOrDefault(route.message, List.of()), delivered.containsKey(route.message));
        }
        started.forEach(message ->
                routes.add(new Route(message, Courier.positionOf(world, message.sender()), parameters.lambda())));
    }

    /** The members nearest to 0/1 and one more send to both ends of the ring and to a random point. */
    private List<Routed> start(World world) {
        List<Integer> byPosition = Courier.members(world).stream()
                .sorted(Comparator.comparing(node -> Courier.positionOf(world, node)))
                .toList();
        return List.of(
                courier.message(world, byPosition.get(0), 0, Point.ZERO.plus(-1)),
                courier.message(world, byPosition.get(byPosition.size() - 1), 1, Point.ZERO),
                courier.message(world, byPosition.get(byPosition.size() / 3), 2));
    }

    private void follow(Route route, World world, List<Integer> holders, boolean isDelivered) {
        int round = world.round();
        int age = round - route.message.startRound();
        boolean due = age == 2 * parameters.lambda() + 2;
        Point target = route.message.target();
        Arc swarm = world.overlay().geometry().swarm(due ? target : route.point);
        for (int holder : holders) {
            note("wrap", swarm.wraps());
            failIf(
                    !swarm.contains(Courier.positionOf(world, holder)),
                    () -> Failure.inRound(
                            round,
                            "off-trajectory",
                            "a copy for " + target + " is at " + Courier.positionOf(world, holder) + ", outside "
                                    + swarm));
        }
        failIf(
                isDelivered && !due,
                () -> Failure.inRound(round, "wrong-time", "a message is delivered after " + age + " rounds"));
        if (due
                && route.heldInTargetSwarm
                && world.overlay().swarm(target).nodes().stream().anyMatch(world::isMember)) {
            note(route.message.startRound() % 2 == 0 ? "even start" : "odd start", true);
            failIf(
                    !courier.hasArrived(route.message, world),
                    () -> Failure.inRound(round, "undelivered", "a live node of S(" + target + ") lacks its message"));
        }
        route.heldInTargetSwarm = world.overlay().swarm(target).nodes().stream().anyMatch(holders::contains);
        if (round % 2 == 0 && route.bitsLeft > 0) {
            route.point = route.point.shiftIn(target.bit(route.bitsLeft--));
        }
    }
}
