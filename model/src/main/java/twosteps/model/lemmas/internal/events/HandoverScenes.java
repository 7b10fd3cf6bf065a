package twosteps.model.lemmas.internal.events;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.engine.internal.Setup;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.OverlayScene;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.protocol.internal.TwoStepMaintenance;
import twosteps.model.ring.Point;

/** Lemmas 21 and 22: the two rounds of maintenance that build an overlay, run on a given pair of overlays. */
public final class HandoverScenes {
    private static final String BOTH_SIDES = "holder on each side";
    private static final String PAIR = "linked pair";

    public static final CaseEvent<OverlayScene> JOIN_IS_PASSED_ON =
            new CaseEvent<>(OverlayScene.class, HandoverScenes::passedOn, BOTH_SIDES);
    public static final CaseEvent<OverlayScene> NEIGHBOURS_ARE_INTRODUCED =
            new CaseEvent<>(OverlayScene.class, HandoverScenes::introduced, PAIR);

    private HandoverScenes() {}

    /** With the c that gives the scene's swarm radius. Half a unit more keeps it positive, and is rounded away again. */
    private static Setup setupOf(OverlayScene scene) {
        Parameters given = scene.parameters();
        BigFraction radius = new BigFraction(scene.overlay().geometry().swarmRadius())
                .add(BigFraction.ONE_HALF)
                .divide(Point.RING);
        return new Setup(
                given.with(Map.of(Parameter.C, radius.multiply(given.nodes()).divide(given.lambda()))),
                scene.variant(),
                0);
    }

    private static TwoStepMaintenance maintenanceOf(Setup setup) {
        return new TwoStepMaintenance(
                setup.announcing(), Geometry.of(setup.parameters()), setup.hash(), setup.variant());
    }

    /** A JOIN of round 0 for the scene's point has reached its swarm. */
    private static Trial passedOn(OverlayScene scene) {
        Lds lds = scene.overlay();
        if (lds.leftHalf(scene.point()).isEmpty()
                || lds.rightHalf(scene.point()).isEmpty()) {
            return Trial.PASSED;
        }
        Setup setup = setupOf(scene);
        TwoStepMaintenance maintenance = maintenanceOf(setup);
        Cargo cargo = setup.announcing()
                .announce(0, Point.ZERO, IntList.of(), 0)
                .get(0)
                .cargo();
        Routed join = new Routing(setup.parameters(), setup.variant()).message(0, Point.ZERO, 0, cargo, scene.point());
        int arrival = Timetable.of(setup.parameters()).dilation();
        Outbox.Builder<Message> out = Outbox.builder();
        Swarm holders = lds.swarm(scene.point());
        for (int rank = 0; rank < holders.size(); rank++) {
            Point position = holders.position(rank);
            maintenance.passOn(
                    new Seat(holders.node(rank), position, lds.viewFrom(position)), List.of(join), arrival, out);
        }
        List<Integer> hearers = out.build().recipients();
        return Trial.PASSED
                .noting(BOTH_SIDES, true)
                .failingIf(
                        hearers.isEmpty(),
                        () -> Violation.of(
                                "late-join", "a JOIN arrives when its overlay is already due, so nobody passes it on"))
                .failingIf(
                        !hearers.containsAll(lds.viewFrom(scene.point()).toMap().keySet()),
                        () -> Violation.of(
                                "unheard-join", "a node in the neighbourhood of " + scene.point() + " is not told"));
    }

    /** The member at the scene's point has heard all that it should. */
    private static Trial introduced(OverlayScene scene) {
        Lds next = scene.next();
        Set<List<Integer>> creates = createsBy(scene);
        Trial trial = Trial.PASSED;
        for (Map.Entry<Integer, Point> owner : next.placement().toMap().entrySet()) {
            Point from = owner.getValue();
            for (Map.Entry<Integer, Point> neighbour :
                    next.viewFrom(from).toMap().entrySet()) {
                Point to = neighbour.getValue();
                boolean hearsBoth = next.hasEdge(from, scene.point()) && next.hasEdge(to, scene.point());
                boolean isListEdge = next.geometry().neighbourhood(from).list().contains(to);
                trial = trial.noting(PAIR, hearsBoth && !isListEdge)
                        .failingIf(
                                hearsBoth && !creates.contains(List.of(owner.getKey(), neighbour.getKey())),
                                () -> Violation.of(
                                        "not-introduced",
                                        "the node at " + from + " gets no CREATE for its neighbour at " + to));
            }
        }
        return trial;
    }

    /** Each as its recipient and the node that it names. */
    private static Set<List<Integer>> createsBy(OverlayScene scene) {
        Outbox.Builder<Message> builder = Outbox.builder();
        Placement heard = scene.next().placement().only(scene.next().entriesWithEdgeTo(scene.point()));
        maintenanceOf(setupOf(scene)).introduce(heard, builder);
        Outbox<Message> out = builder.build();
        Set<List<Integer>> creates = new HashSet<>();
        for (int run = 0; run < out.messages().size(); run++) {
            for (int copy = out.firstCopy(run); copy < out.firstCopy(run + 1); copy++) {
                creates.add(List.of(
                        out.recipient(copy), ((Message.Create) out.messages().get(run)).node()));
            }
        }
        return creates;
    }
}
