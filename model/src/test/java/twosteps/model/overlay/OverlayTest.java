package twosteps.model.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import twosteps.model.Fixtures;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Bit;
import twosteps.model.ring.Point;

class OverlayTest {
    @Provide
    Arbitrary<Point> points() {
        return Fixtures.points();
    }

    @Provide
    Arbitrary<Lds> overlays() {
        return Fixtures.overlays();
    }

    @Property
    void anArcsNodesAreThoseThatAScanFindsFromItsLeftEnd(
            @ForAll("overlays") Lds lds, @ForAll("points") Point start, @ForAll("points") Point length) {
        Arc arc = Arc.rightOf(start, length.units());
        Map<Integer, Point> positions = lds.placement().toMap();

        assertThat(lds.placement().within(arc).nodes())
                .isEqualTo(positions.keySet().stream()
                        .filter(node -> arc.contains(positions.get(node)))
                        .sorted(Comparator.<Integer>comparingLong(node -> start.unitsTo(positions.get(node)))
                                .thenComparing(node -> node))
                        .toList());
    }

    @Property
    void aViewHoldsTheNodesThatDefinitionThreeNames(@ForAll("overlays") Lds lds, @ForAll("points") Point v) {
        long radius = lds.geometry().swarmRadius();
        Map<Integer, Point> expected = new HashMap<>(lds.placement().toMap());
        expected.values()
                .removeIf(w -> v.distanceTo(w) > 2 * radius
                        && v.shiftIn(Bit.ZERO).distanceTo(w) > radius / 2 * 3
                        && v.shiftIn(Bit.ONE).distanceTo(w) > radius / 2 * 3);

        assertThat(lds.viewFrom(v)).isEqualTo(Placement.of(expected));
    }

    @Property
    void incomingEdgesAreThoseThatAScanFinds(@ForAll("overlays") Lds lds, @ForAll("points") Point p) {
        assertThat(lds.entriesWithEdgeTo(p))
                .containsExactlyInAnyOrder(IntStream.range(0, lds.placement().size())
                        .filter(entry -> lds.hasEdge(lds.placement().position(entry), p))
                        .toArray());
    }

    @Property
    void aNodeIsFoundAtItsPositionAndNowhereElse(@ForAll("overlays") Lds lds) {
        Placement placement = lds.placement();
        for (int entry = 0; entry < placement.size(); entry++) {
            assertThat(placement.entryOf(placement.node(entry), placement.position(entry)))
                    .isEqualTo(entry);
            assertThat(placement.entryOf(
                            placement.node(entry), placement.position(entry).plus(1)))
                    .isEqualTo(-1);
        }
    }

    @Property
    void slidingAnArcMeetsEveryStartOnceWithItsNodes(@ForAll("overlays") Lds lds) {
        long[] start = {0};
        Windows.slide(lds.placement(), lds.geometry().swarmRadius(), (first, size, starts) -> {
            for (long units : new long[] {start[0], start[0] + starts - 1}) {
                Swarm half = lds.rightHalf(new Point(units));
                assertThat(half.size()).isEqualTo(size);
                assertThat(size == 0 || half.entry(0) == first % lds.placement().size())
                        .isTrue();
            }
            start[0] += starts;
        });
        assertThat(start[0]).isEqualTo(Point.RING);
    }

    @Test
    void theSwarmRadiusIsCLambdaOverNAndAtMostHalfTheRing() {
        assertThat(Geometry.of(Preset.LAB.parameters()).swarmRadius()).isEqualTo(Point.RING / 1024 * 14);
        assertThat(Geometry.of(Preset.LAB.parameters().with("c=510")).swarmRadius())
                .isEqualTo(Point.RING / 2);
    }
}
