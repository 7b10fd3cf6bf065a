package twosteps.model.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import twosteps.model.Fixtures;
import twosteps.model.ring.Point;

class HandoverGraphTest {
    @Provide
    Arbitrary<Lds> overlays() {
        return Fixtures.overlays();
    }

    @Property(tries = 200)
    void aNodeKnowsJustThoseWithWhomItSharesASwarm(@ForAll("overlays") Lds next) {
        HandoverGraph graph = new HandoverGraph(new Lds(next.geometry(), Placement.EMPTY), next);
        Map<Integer, Point> positions = next.placement().toMap();

        for (Point from : positions.values()) {
            Map<Integer, Point> view = graph.viewFrom(from).toMap();
            positions.forEach((node, to) -> assertThat(List.of(graph.hasEdge(from, to), view.containsKey(node)))
                    .containsOnly(from.distanceTo(to) <= 2 * next.geometry().swarmRadius()));
        }
    }

    @Property(tries = 200)
    void theTwoSidesOfASwarmMeetInItsPoint(@ForAll("overlays") Lds lds) {
        for (Point p : lds.placement().toMap().values()) {
            assertThat(Stream.of(lds.leftHalf(p), lds.rightHalf(p)).map(Swarm::positions))
                    .allSatisfy(side -> assertThat(side).contains(p));
            assertThat(Stream.of(lds.leftHalf(p), lds.rightHalf(p))
                            .flatMap(side -> side.nodes().stream())
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(lds.swarm(p).nodes());
        }
    }

    @Test
    void overlaysOfDifferentRadiiHaveNoHandover() {
        assertThatThrownBy(() -> new HandoverGraph(
                        new Lds(new Geometry(2), Placement.EMPTY), new Lds(new Geometry(4), Placement.EMPTY)))
                .hasMessageContaining("same swarm radius");
        assertThatThrownBy(() -> new Geometry(3)).hasMessageContaining("even");
    }
}
