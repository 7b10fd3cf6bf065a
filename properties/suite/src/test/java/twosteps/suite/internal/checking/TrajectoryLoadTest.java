package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import twosteps.model.lemmas.internal.events.TrajectoryStep;
import twosteps.model.ring.Point;
import twosteps.suite.internal.checking.cases.LawSearches;

class TrajectoryLoadTest {
    @Test
    void aRouteThatAlwaysShiftsInZerosIsCaught() {
        Finding finding = Checks.run(LawSearches.ofTrajectories(TrajectoryStep.uniform(
                (start, target, hops, step) -> TrajectoryStep.DEFINITION_4.at(start, Point.ZERO, hops, step))));

        assertThat(finding.failingCase().orElseThrow().failure().kind()).isEqualTo("wrong-mean");
    }
}
