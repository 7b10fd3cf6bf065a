package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import twosteps.model.lemmas.internal.events.SceneEvents;
import twosteps.model.overlay.Placement;
import twosteps.model.ring.Point;
import twosteps.suite.verdicts.Verdict;

class HandoverPropertyTest {
    @Test
    void aHandoverAmongTheNodesOfBothOverlaysOnlyIsCaught() {
        Finding finding = Checks.onScenes(SceneEvents.swarmsKnowTheirSuccessors((graph, from) -> {
            Map<Integer, Point> known = new HashMap<>(graph.viewFrom(from).toMap());
            known.keySet().retainAll(graph.current().placement().toMap().keySet());
            return Placement.of(known);
        }));

        assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
    }
}
