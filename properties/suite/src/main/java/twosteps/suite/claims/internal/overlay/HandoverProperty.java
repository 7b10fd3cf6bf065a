package twosteps.suite.claims.internal.overlay;

import java.util.List;
import java.util.function.BiFunction;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.overlay.HandoverGraph;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Point;
import twosteps.suite.checks.internal.SceneCodec;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.checks.internal.Solved;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.generators.Generators;
import twosteps.suite.generators.Scene;
import twosteps.suite.runs.internal.Trial;

/** Lemma 10: in the handover graph, a swarm knows the swarm that takes its place. */
final class HandoverProperty {
    private static final String NEWCOMER = "newly matured node";

    static final Definition CLAIM = Definition.holding(
            "handover-property",
            "Lemma 10",
            "A swarm knows its successor",
            "overlay.md",
            "Definition 5's rule for edges covers the nodes that are only in the next overlay, and its set of vertices must too.",
            new Statement(
                    "For every point p, each node of S(p) knows each node of the next overlay's S(p), and so each side knows its successor.",
                    List.of(),
                    new Solved(
                            "An SMT solver proves it from the model's arcs, and its proof is checked.",
                            GeometricSteps.OF_THE_MODEL.handoverProperty()),
                    check(HandoverGraph::viewFrom)));

    private HandoverProperty() {}

    static Searched<Scene> check(BiFunction<HandoverGraph, Point, Placement> viewFrom) {
        return new Searched<>(
                "jqwik generates two overlays and a point, with nodes on the ends of arcs and across 0/1.",
                Preset.LAB.parameters(),
                parameters -> Generators.scenes(),
                (scene, parameters, variant) -> judge(scene, viewFrom),
                new SceneCodec(),
                1000,
                List.of(SwarmProperty.WRAP, SwarmProperty.ARC_END, NEWCOMER));
    }

    private static Trial judge(Scene scene, BiFunction<HandoverGraph, Point, Placement> viewFrom) {
        HandoverGraph graph = new HandoverGraph(scene.overlay(), scene.next());
        Swarm successors = scene.next().swarm(scene.point());
        Trial trial = SwarmProperty.situations(scene.overlay(), scene.point());
        for (Point from : scene.overlay().swarm(scene.point()).positions()) {
            Placement known = viewFrom.apply(graph, from);
            for (int rank = 0; rank < successors.size(); rank++) {
                Point to = successors.position(rank);
                boolean linked = graph.hasEdge(from, to) && known.entryOf(successors.node(rank), to) >= 0;
                trial = trial.noting(
                                NEWCOMER,
                                successors.node(rank)
                                        >= scene.overlay().placement().size())
                        .failingIf(!linked, () -> SwarmProperty.missingEdge(from, to));
            }
        }
        return trial;
    }
}
