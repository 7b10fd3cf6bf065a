package twosteps.model.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import twosteps.model.Fixtures;
import twosteps.model.churn.Schedule;
import twosteps.model.design.internal.Trajectories;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.internal.Announcing;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

class DesignTest {
    @Provide
    Arbitrary<Point> points() {
        return Fixtures.points();
    }

    @Provide
    Arbitrary<Geometry> geometries() {
        Arbitrary<Link> link = Combinators.combine(
                        Arbitraries.of(1, 2, 4, 16), Fixtures.points(), Arbitraries.of(0.0, 0.3, 1.25, 1.6, 2.0, 16.0))
                .as(Link::new);
        return Combinators.combine(
                        Fixtures.lengths(),
                        Arbitraries.of(1, 6, 12),
                        link.list().ofMinSize(1).ofMaxSize(4))
                .as((length, halvings, links) -> Links.geometry(length >> halvings, links));
    }

    @Property
    void theClosedFormsAreTheRoutesTakenLinkByLink(
            @ForAll("points") Point start,
            @ForAll("points") Point target,
            @ForAll @IntRange(min = 1, max = 43) int lambda) {
        for (Overlay overlay : Overlay.builtIn()) {
            for (int hops = 0; hops <= lambda; hops++) {
                assertThat(Trajectories.of(overlay).after(start.units(), target.units(), lambda, hops))
                        .isEqualTo(overlay.after(start, target, hops, lambda).units());
            }
        }
    }

    @Property
    void whoeverHasAnEdgeToAPointIsOnTheArcsThatSaySoAndInTheSwarmOfAJoin(
            @ForAll("geometries") Geometry geometry, @ForAll("points") Point p, @ForAll("points") Point anywhere) {
        List<Arc> arcs = Links.withEdgeTo(geometry, p);
        Stream.concat(
                        Stream.of(anywhere),
                        arcs.stream()
                                .flatMap(arc -> Stream.of(
                                        arc.leftEnd(),
                                        arc.leftEnd().plus(-1),
                                        arc.rightEnd(),
                                        arc.rightEnd().plus(1))))
                .forEach(node -> {
                    boolean hasEdge = geometry.neighbourhood(node).contains(p);
                    assertThat(arcs.stream().anyMatch(arc -> arc.contains(node)))
                            .isEqualTo(hasEdge);
                    assertThat(!hasEdge
                                    || Links.swarmsWithEdgeTo(geometry, p).stream()
                                            .anyMatch(target ->
                                                    geometry.swarm(target).contains(node)))
                            .isTrue();
                });
    }

    @Test
    void oneStepHasItsOwnLatenessAndBootstrapUnlessTheyAreSet() {
        Parameters lab = Preset.LAB.parameters().with(Scheme.ONE_STEP);

        assertThat(List.of(lab.late(), lab.bootstrap(), lab.contentLate(), Announcing.joinsForANode(lab)))
                .containsExactly(1, 15, 18, 3);
        assertThat(Preset.LAB.parameters().with("late=2").with(Scheme.ONE_STEP).late())
                .isEqualTo(2);
        assertThat(Preset.LAB.parameters().with(Overlay.CHORD)).isNotEqualTo(Preset.LAB.parameters());
    }

    @Test
    void whatIsNoOverlayIsRefused() {
        assertThatThrownBy(() -> Link.of(3, 0, 2)).hasMessageContaining("not by 3");
        assertThatThrownBy(() -> Link.of(2, Double.NaN, 2)).hasMessageContaining("offset");
        assertThatThrownBy(() -> Link.of(2, 0, -1)).hasMessageContaining("swarm radii");
        assertThatThrownBy(() -> Overlay.of("chord", Overlay.CHORD::links, Overlay.CHORD.route()))
                .hasMessageContaining("built-in");
        assertThatThrownBy(() -> Overlay.of("My overlay", Overlay.CHORD::links, Overlay.CHORD.route()))
                .hasMessageContaining("lower-case");
        assertThatThrownBy(() -> Overlay.of("bare", lambda -> List.of(), Overlay.CHORD.route())
                        .links(5))
                .hasMessageContaining("has 0 for λ=5");
        assertThatThrownBy(() -> Overlay.of("astray", Overlay.DE_BRUIJN::links, (start, target, hop, lambda) -> 2)
                        .after(Point.ZERO, Point.ZERO, 1, 5))
                .hasMessageContaining("numbered 0 to 1");
    }

    @Test
    void theSwarmEngineRefusesAnOverlayThatBreaksItsPremisesAndTheReferenceEngineShowsTheBreak() {
        Overlay lopsided = Overlay.of(
                "lopsided", lambda -> List.of(Link.of(2, 0, 1.5), Link.of(2, 0.5, 0.1)), Overlay.DE_BRUIJN.route());
        Overlay idle = Overlay.of("idle", Overlay.DE_BRUIJN::links, (start, target, hop, lambda) -> 0);
        Parameters small = Preset.TINY.parameters().with("n=96,c=0.6,tau=1,rounds=30");

        assertThatThrownBy(() -> Execution.start(Engine.SWARM, small.with(lopsided), 1))
                .hasMessageContaining("the arcs around x/2 do not hold");
        assertThatThrownBy(() -> Execution.start(Engine.SWARM, small.with(idle), 1))
                .hasMessageContaining("misses its target");
        assertThat(Execution.start(Engine.REFERENCE, small.with(idle), 1)
                        .against(Schedule.EMPTY)
                        .broken())
                .isPresent();
    }
}
