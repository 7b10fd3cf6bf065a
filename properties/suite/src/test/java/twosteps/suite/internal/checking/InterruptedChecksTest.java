package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.OverlayScene;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;

class InterruptedChecksTest {
    private final RunControl control = new RunControl();
    private final AtomicInteger judged = new AtomicInteger();

    private Trial stoppingAtTheThird(Trial trial) {
        if (judged.incrementAndGet() == 3) {
            control.requestStop();
        }
        return trial;
    }

    private Finding run(Check check) {
        return check.run(new SharedRuns(Settings.defaults().withThreads(1), control, Map.of(check, "")));
    }

    private SampledRuns fiftyRuns(Trial each) {
        return new SampledRuns(
                "runs",
                "",
                Testbed.ideal("rounds=1"),
                Event.of((soFar, round) -> stoppingAtTheThird(each)),
                new Criterion.Never(50));
    }

    @Test
    void aSearchJudgesNoMoreCasesAndDoesNotPass() {
        Finding finding = run(GeneratedCases.scenes(
                "", new CaseEvent<>(OverlayScene.class, scene -> stoppingAtTheThird(Trial.PASSED)), 50, false));

        assertThat(finding.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judged).hasValue(3);
    }

    @Test
    void someOfTheRunsSupportNothing() {
        assertThat(run(fiftyRuns(Trial.PASSED)).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void oneFailedRunStillRefutesADeterministicStatement() {
        Finding finding = run(fiftyRuns(Trial.of(Optional.of(Violation.of("wrong", "")))));

        assertThat(control.wasCutShort()).isTrue();
        assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(finding.failingCase()).isPresent();
    }
}
