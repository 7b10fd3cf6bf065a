package twosteps.model.ring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import twosteps.model.Fixtures;

class RingTest {
    @Provide
    Arbitrary<Point> points() {
        return Fixtures.points();
    }

    @Property
    void anArcHoldsExactlyThePointsWithinItsRadius(
            @ForAll("points") Point centre, @ForAll("points") Point point, @ForAll("points") Point radius) {
        assertThat(Arc.around(centre, radius.units()).contains(point))
                .isEqualTo(centre.distanceTo(point) <= radius.units());
    }

    @Test
    void anArcIsClosedAtBothEndsAlsoAcrossZero() {
        Arc arc = Arc.around(Point.ZERO, 10);

        assertThat(arc.wraps()).isTrue();
        assertThat(LongStream.rangeClosed(-12, 12).filter(units -> arc.contains(Point.wrapping(units))))
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(-10, 10).boxed().toList());
    }

    @Test
    void anArcWrapsOnlyIfItsRightEndIsPastZero() {
        Arc upToZero = Arc.rightOf(Point.wrapping(-5), 5);

        assertThat(upToZero.rightEnd()).isEqualTo(Point.ZERO).isLessThan(upToZero.leftEnd());
        assertThat(upToZero.wraps()).isTrue();
        assertThat(Arc.rightOf(Point.wrapping(-5), 4).wraps()).isFalse();
    }

    @Test
    void arcsThatShareOnlyAnEndOverlap() {
        Arc arc = Arc.rightOf(Point.wrapping(-5), 5);

        assertThat(arc.overlaps(Arc.rightOf(Point.ZERO, 3))).isTrue();
        assertThat(Arc.rightOf(Point.ZERO, 3).overlaps(arc)).isTrue();
        assertThat(arc.overlaps(Arc.rightOf(new Point(1), 3))).isFalse();
    }

    @Property
    void aTrajectoryShiftsInTheTargetsBitsLeastSignificantFirst(
            @ForAll("points") Point start, @ForAll("points") Point target, @ForAll @IntRange(max = 62) int hops) {
        Trajectory trajectory = new Trajectory(start, target, hops);
        Point point = start;
        assertThat(trajectory.after(0)).isEqualTo(start);
        for (int hop = 1; hop <= hops; hop++) {
            point = point.shiftIn(target.bit(hops - hop + 1));
            assertThat(trajectory.after(hop)).isEqualTo(point);
        }
        assertThat(point.distanceTo(target)).isLessThan(Point.RING >>> hops);
    }

    @Test
    void theTrajectoryOfThePapersFigureComesOut() {
        Trajectory trajectory = new Trajectory(Point.at(0.5), Point.at(0.75), 3);

        assertThat(IntStream.rangeClosed(0, 3)
                        .mapToObj(hop -> trajectory.after(hop).fraction()))
                .containsExactly(0.5, 0.25, 0.625, 0.8125);
    }

    @Test
    void valuesOffTheRingAreRefused() {
        assertThatThrownBy(() -> new Point(-1)).hasMessageContaining("not on the ring");
        assertThatThrownBy(() -> Point.at(1)).hasMessageContaining("not in [0, 1)");
        assertThatThrownBy(() -> new Arc(0, Point.RING)).hasMessageContaining("no arc");
        assertThatThrownBy(() -> new Trajectory(Point.ZERO, Point.ZERO, 63)).hasMessageContaining("hops");
    }
}
