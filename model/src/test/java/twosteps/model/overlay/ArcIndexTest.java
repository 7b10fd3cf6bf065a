package twosteps.model.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import twosteps.model.overlay.internal.ArcIndex;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

class ArcIndexTest {
    @Property(tries = 300)
    void itAgreesWithThePlacementAlsoWhereANodeEntersOrLeavesAnArc(
            @ForAll @Size(max = 12) List<Long> positions,
            @ForAll @LongRange(max = Point.RING / 2) long length,
            @ForAll long anywhere) {
        Placement placement = Placement.of(
                IntStream.range(0, positions.size()).toArray(),
                node -> Point.wrapping(positions.get(node) * 0x9E3779B97F4A7C15L));
        ArcIndex index = new ArcIndex(placement, length);
        LongStream ends = IntStream.range(0, placement.size())
                .mapToLong(entry -> placement.position(entry).units())
                .flatMap(at -> LongStream.of(at, at + 1, at - length, at - length - 1));
        LongStream grid = LongStream.range(0, 64).map(step -> anywhere + step * (Point.RING / 64));

        LongStream.concat(ends, grid).mapToObj(Point::wrapping).forEach(start -> {
            Swarm swarm = placement.within(Arc.rightOf(start, length));
            long arc = index.at(start.units());
            assertThat(IntStream.range(0, ArcIndex.size(arc))
                            .map(rank -> index.entry(arc, rank))
                            .toArray())
                    .isEqualTo(
                            IntStream.range(0, swarm.size()).map(swarm::entry).toArray());
        });
    }
}
