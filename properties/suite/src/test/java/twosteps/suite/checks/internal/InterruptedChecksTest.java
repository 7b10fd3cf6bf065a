package twosteps.suite.checks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import twosteps.model.parameters.Preset;
import twosteps.suite.generators.Generators;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Logistics;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Verdict;

class InterruptedChecksTest {
    private final Logistics logistics = new Logistics();
    private final AtomicInteger judged = new AtomicInteger();

    private Trial stoppingAtTheThird(Trial trial) {
        if (judged.incrementAndGet() == 3) {
            logistics.requestStop();
        }
        return trial;
    }

    private Finding run(Check check) {
        return check.run(new Session(Settings.defaults().withThreads(1), logistics, Map.of(check, "")));
    }

    private Sampled fiftyRuns(Trial each) {
        return new Sampled(
                "runs",
                "",
                Ground.small(Ground.Kind.IDEAL, "rounds=1"),
                Event.of(Watch.folding((soFar, world, setup) -> stoppingAtTheThird(each))),
                new Standard.Never(50),
                List.of());
    }

    @Test
    void aSearchJudgesNoMoreCasesAndDoesNotPass() {
        Finding finding = run(new Searched<>(
                "",
                Preset.TINY.parameters(),
                parameters -> Generators.scenes(),
                (scene, parameters, variant) -> stoppingAtTheThird(Trial.PASSED),
                new SceneCodec(),
                50,
                List.of()));

        assertThat(finding.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judged).hasValue(3);
    }

    @Test
    void someOfTheRunsSupportNothing() {
        assertThat(run(fiftyRuns(Trial.PASSED)).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void oneFailedRunStillRefutesADeterministicStatement() {
        Finding finding = run(fiftyRuns(Trial.of(Optional.of(Failure.of("wrong", "")))));

        assertThat(logistics.wasCutShort()).isTrue();
        assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(finding.proof()).isPresent();
    }
}
