package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import twosteps.model.lemmas.internal.events.SceneEvents;
import twosteps.model.ring.Bit;
import twosteps.suite.verdicts.Verdict;

class SwarmPropertyTest {
    @Test
    void deBruijnArcsThatAreOneUnitShortAreCaught() {
        Finding finding = Checks.onScenes(SceneEvents.swarmsAreAdjacent((lds, from, to) -> {
            long reach = lds.geometry().swarmRadius() / 2 * 3;
            return from.distanceTo(to) <= 2 * lds.geometry().swarmRadius()
                    || Stream.of(Bit.values()).anyMatch(bit -> from.shiftIn(bit).distanceTo(to) < reach);
        }));

        assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void arcsThatDoNotWrapAreCaught() {
        Finding finding = Checks.onScenes(SceneEvents.swarmsAreAdjacent((lds, from, to) -> Stream.of(Bit.values())
                .anyMatch(bit -> Math.abs(from.shiftIn(bit).units() - to.units())
                        <= lds.geometry().swarmRadius() / 2 * 3)));

        assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
    }
}
