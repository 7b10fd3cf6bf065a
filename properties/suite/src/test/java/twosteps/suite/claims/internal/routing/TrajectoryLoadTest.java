package twosteps.suite.claims.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import twosteps.model.ring.Point;
import twosteps.suite.checks.internal.Finding;
import twosteps.suite.claims.internal.Checks;

class TrajectoryLoadTest {
    @Test
    void aRouteThatAlwaysShiftsInZerosIsCaught() {
        Finding finding = Checks.run(TrajectoryLoad.check(
                (start, target, hops, step) -> TrajectoryLoad.DEFINITION_4.at(start, Point.ZERO, hops, step), false));

        assertThat(finding.proof().orElseThrow().failure().kind()).isEqualTo("wrong-mean");
    }
}
