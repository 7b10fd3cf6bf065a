package twosteps.suite.claims.internal.maintenance;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.engine.internal.Setup;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Maintenance;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Point;
import twosteps.suite.generators.Scene;

/** Runs the two rounds of maintenance that build an overlay, on a generated pair of overlays. */
final class Handovers {
    private final Scene scene;
    private final Maintenance maintenance;
    private final Routing routing;
    private final int arrival;

    Handovers(Scene scene, Variant variant) {
        Parameters tiny = Preset.TINY.parameters();
        // The c that gives the scene's swarm radius. Half a unit more keeps it positive, and is rounded away again.
        BigFraction radius = new BigFraction(scene.overlay().geometry().swarmRadius())
                .add(BigFraction.ONE_HALF)
                .divide(Point.RING);
        Parameters parameters =
                tiny.with(Map.of(Parameter.C, radius.multiply(tiny.nodes()).divide(tiny.lambda())));
        this.scene = scene;
        maintenance = new Setup(parameters, variant, 0).maintenance();
        routing = new Routing(parameters, variant);
        arrival = new Timetable(parameters.lambda()).dilation();
    }

    /** Who is told of a node that has announced the scene's point in round 0, when that JOIN has reached its swarm. */
    Set<Integer> hearers() {
        Cargo cargo =
                maintenance.announce(0, Point.ZERO, IntList.of(), 0).get(0).cargo();
        List<Routed> delivered = List.of(routing.message(0, Point.ZERO, 0, cargo, scene.point()));
        Outbox.Builder<Message> out = Outbox.builder();
        Swarm holders = scene.overlay().swarm(scene.point());
        for (int rank = 0; rank < holders.size(); rank++) {
            Point position = holders.position(rank);
            maintenance.passOn(
                    new Seat(holders.node(rank), position, scene.overlay().viewFrom(position)),
                    delivered,
                    arrival,
                    out);
        }
        return Set.copyOf(out.build().recipients());
    }

    /** Who gets a CREATE for each node of the next overlay from the member at a position, which has heard all that it should. */
    Map<Integer, Set<Integer>> introducedBy(Point member) {
        Outbox.Builder<Message> builder = Outbox.builder();
        maintenance.introduce(scene.next().placement().only(scene.next().entriesWithEdgeTo(member)), builder);
        Outbox<Message> out = builder.build();
        Map<Integer, Set<Integer>> listeners = new HashMap<>();
        for (int run = 0; run < out.messages().size(); run++) {
            listeners.put(
                    ((Message.Create) out.messages().get(run)).node(),
                    IntStream.range(out.firstCopy(run), out.firstCopy(run + 1))
                            .mapToObj(out::recipient)
                            .collect(Collectors.toSet()));
        }
        return listeners;
    }
}
