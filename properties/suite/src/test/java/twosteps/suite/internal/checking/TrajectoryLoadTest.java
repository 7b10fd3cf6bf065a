package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import twosteps.model.design.Overlay;
import twosteps.model.lemmas.internal.events.TrajectoryStep;
import twosteps.model.ring.Point;
import twosteps.suite.Claims;
import twosteps.suite.internal.checking.cases.RouteSearches;
import twosteps.suite.settings.Settings;

class TrajectoryLoadTest {
    @Test
    void aRouteThatAlwaysShiftsInZerosIsCaught() {
        Finding finding =
                Checks.run(RouteSearches.ofTrajectories(TrajectoryStep.uniform((overlay, start, target, hops, step) ->
                        TrajectoryStep.OF_THE_OVERLAY.at(overlay, start, Point.ZERO, hops, step))));

        assertThat(finding.failingCase().orElseThrow().failure().kind()).isEqualTo("wrong-mean");
    }

    @Test
    void soIsAUsersOverlayWhoseRoutesAllPassZero() {
        Overlay funnel = Overlay.of("funnel", Overlay.DE_BRUIJN::links, (start, target, hop, lambda) -> 0);

        assertThat(Claims.named("trajectory-load")
                        .check(Settings.defaults().with(funnel))
                        .witness()
                        .orElseThrow()
                        .failure()
                        .kind())
                .isEqualTo("wrong-mean");
    }
}
