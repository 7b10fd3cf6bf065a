package twosteps.suite.claims.internal.overlay;

import java.util.List;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.overlay.Lds;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Bit;
import twosteps.model.ring.Point;
import twosteps.suite.checks.internal.SceneCodec;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.checks.internal.Solved;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.generators.Generators;
import twosteps.suite.generators.Scene;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;

/** Lemma 5: every node of a swarm has an edge to every node of both halved swarms. */
final class SwarmProperty {
    static final String WRAP = "swarm across 0/1";
    static final String ARC_END = "node on an arc's end";
    static final List<String> SITUATIONS = List.of(WRAP, ARC_END, "empty swarm");

    static final Definition CLAIM = Definition.holding(
            "swarm-property",
            "Lemma 5",
            "Swarms are adjacent to their halves",
            "overlay.md",
            "",
            new Statement(
                    "For every point p, each node of S(p) has an edge to each node of S(p/2) and of S((p+1)/2).",
                    List.of(),
                    new Solved(
                            "An SMT solver proves it from the model's arcs, and its proof is checked.",
                            GeometricSteps.OF_THE_MODEL.swarmProperty()),
                    check(Lds::hasEdge)));

    private SwarmProperty() {}

    interface Edges {
        boolean exists(Lds lds, Point from, Point to);
    }

    static Searched<Scene> check(Edges edges) {
        return new Searched<>(
                "jqwik generates overlays and points, with nodes on the ends of arcs and across 0/1.",
                Preset.LAB.parameters(),
                parameters -> Generators.scenes(),
                (scene, parameters, variant) -> judge(scene.overlay(), scene.point(), edges),
                new SceneCodec(),
                1000,
                SITUATIONS);
    }

    private static Trial judge(Lds lds, Point p, Edges edges) {
        Trial trial = situations(lds, p);
        for (Bit bit : Bit.values()) {
            for (Point from : lds.swarm(p).positions()) {
                for (Point to : lds.swarm(p.shiftIn(bit)).positions()) {
                    trial = trial.failingIf(!edges.exists(lds, from, to), () -> missingEdge(from, to));
                }
            }
        }
        return trial;
    }

    static Failure missingEdge(Point from, Point to) {
        return Failure.of("missing-edge", "the node at " + from + " has no edge to the node at " + to);
    }

    /** The awkward places that the swarm of p may have its nodes in. */
    static Trial situations(Lds lds, Point p) {
        List<Point> swarm = lds.swarm(p).positions();
        return Trial.PASSED
                .noting(WRAP, swarm.stream().anyMatch(at -> Math.abs(at.units() - p.units()) > Point.RING / 2))
                .noting(
                        ARC_END,
                        swarm.stream()
                                .anyMatch(
                                        at -> at.distanceTo(p) == lds.geometry().swarmRadius()))
                .noting("empty swarm", swarm.isEmpty());
    }
}
