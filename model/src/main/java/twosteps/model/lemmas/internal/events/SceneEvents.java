package twosteps.model.lemmas.internal.events;

import java.util.List;
import java.util.function.BiFunction;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.OverlayScene;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.overlay.HandoverGraph;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.ring.Point;

/** Lemmas 5 and 10 on whole overlays, which tests the code that looks nodes up. */
public final class SceneEvents {
    private static final String WRAP = "swarm across 0/1";
    private static final String ARC_END = "node on an arc's end";
    private static final String EMPTY = "empty swarm";
    private static final String NEWCOMER = "newly matured node";

    private SceneEvents() {}

    public interface Edges {
        boolean exists(Lds lds, Point from, Point to);
    }

    public static CaseEvent<OverlayScene> swarmsAreAdjacent(Edges edges) {
        return new CaseEvent<>(
                OverlayScene.class,
                scene -> {
                    Lds lds = scene.overlay();
                    List<Point> halves = lds.geometry().links().stream()
                            .flatMap(link -> lds.swarm(link.imageOf(scene.point())).positions().stream())
                            .toList();
                    return Trial.fold(
                            situations(scene),
                            lds.swarm(scene.point()).positions(),
                            (trial, from) -> trial.failing(halves.stream()
                                    .filter(to -> !edges.exists(lds, from, to))
                                    .findFirst()
                                    .map(to -> missingEdge(from, to))));
                },
                WRAP,
                ARC_END,
                EMPTY);
    }

    public static CaseEvent<OverlayScene> swarmsKnowTheirSuccessors(
            BiFunction<HandoverGraph, Point, Placement> viewFrom) {
        return new CaseEvent<>(
                OverlayScene.class,
                scene -> {
                    HandoverGraph graph = new HandoverGraph(scene.overlay(), scene.next());
                    Swarm successors = scene.next().swarm(scene.point());
                    Trial trial = situations(scene);
                    for (Point from : scene.overlay().swarm(scene.point()).positions()) {
                        Placement known = viewFrom.apply(graph, from);
                        for (int rank = 0; rank < successors.size(); rank++) {
                            Point to = successors.position(rank);
                            trial = trial.noting(
                                            NEWCOMER,
                                            successors.node(rank)
                                                    >= scene.overlay()
                                                            .placement()
                                                            .size())
                                    .failingIf(
                                            !graph.hasEdge(from, to) || known.entryOf(successors.node(rank), to) < 0,
                                            () -> missingEdge(from, to));
                        }
                    }
                    return trial;
                },
                WRAP,
                ARC_END,
                NEWCOMER);
    }

    private static Violation missingEdge(Point from, Point to) {
        return Violation.of("missing-edge", "the node at " + from + " has no edge to the node at " + to);
    }

    /** The awkward places that the swarm of the point may have its nodes in. */
    private static Trial situations(OverlayScene scene) {
        Point p = scene.point();
        List<Point> swarm = scene.overlay().swarm(p).positions();
        long radius = scene.overlay().geometry().swarmRadius();
        return Trial.PASSED
                .noting(WRAP, swarm.stream().anyMatch(at -> Math.abs(at.units() - p.units()) > Point.RING / 2))
                .noting(ARC_END, swarm.stream().anyMatch(at -> at.distanceTo(p) == radius))
                .noting(EMPTY, swarm.isEmpty());
    }
}
