package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.SessionLengths;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.traces.Trace;
import twosteps.suite.traces.TraceChurn;
import twosteps.suite.verdicts.Reading;

class RunJobsTest {
    @TempDir
    Path folder;

    private static void assertTravels(Settings settings) {
        TestedLemma claim = Catalogue.find("overlay-intact", settings.scheme()).orElseThrow();
        Scenario scenario = new Scenario(
                Engine.SWARM,
                Variant.NONE,
                Defaults.parametersOfRuns(settings),
                settings.adversary().orElseThrow(),
                false);

        assertThat(RunJobs.play(RunJobs.ship(claim, Reading.PRINTED, scenario, 3, 7), 0))
                .isEqualTo(RunJobs.of(claim, Reading.PRINTED, scenario, 3, 7)
                        .playBatch(0)
                        .toString())
                .contains("join");
    }

    @Test
    void anExecutorWithTooLittleMemoryNamesSparksSetting() {
        Scenario huge = new Scenario(Engine.SWARM, Variant.NONE, Preset.PAPER.parameters(), Adversaries.NONE, false);

        assertThat(RunJobs.play(RunJobs.ship(Catalogue.byId("overlay-intact"), Reading.PRINTED, huge, 1, 7), 0))
                .contains("refused", "spark.executor.memory");
    }

    @Test
    void everyKindOfAdversaryPlaysTheSameRunsAfterItIsShipped() throws IOException {
        Settings brief = Settings.defaults().set("rounds=40");
        Trace trace = Trace.read(Files.write(
                folder.resolve("trace.csv"),
                Stream.concat(
                                Stream.of("node,start,end"),
                                IntStream.range(0, 60)
                                        .mapToObj(node ->
                                                node + "," + Math.max(0, node - 50) + "," + Math.min(10, node + 1)))
                        .toList()));

        assertTravels(brief.with(Adversaries.CHAIN));
        assertTravels(brief.with(new SessionLengths(0.7, 300).strategy()));
        assertTravels(brief.with(Strategy.of("fixed", Schedule.of(Map.of(35, List.of(new Move.Join(2000, 1)))))));
        assertTravels(
                brief.with(Strategy.compile(Path.of("../examples/adversaries/Crowding.java"), Duration.ofMinutes(5))));
        assertTravels(new TraceChurn(trace, trace.whole().inRounds(Duration.ofSeconds(1)))
                .applyTo(Settings.defaults(), "trace"));
    }
}
