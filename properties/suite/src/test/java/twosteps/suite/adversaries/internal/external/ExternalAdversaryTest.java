package twosteps.suite.adversaries.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.BadInputException;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Runs;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.running.StrategyJson;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/** A shell script stands for a program in any language. */
@DisabledOnOs(OS.WINDOWS)
class ExternalAdversaryTest {
    /** It logs each start of a run, and removes node 7 as soon as it may. */
    private static final String SCRIPT = """
        while read -r line; do
            case $line in
                *'"init"'*) echo "$$ $1 $line" >> "$0.log"; echo '{"type":"init_ok","again":AGAIN}';;
                *'"end"'*) echo '{"type":"end_ok"}';;
                *'"round":25,'*) FAULT;;
                *) echo; echo '{"type":"plan.remove","node":7}'; read -r answer; echo '{"type":"moves"}';;
            esac
        done
        """;

    private static final String NO_FAULT = "echo '{\"type\":\"moves\"}'";

    @TempDir
    Path folder;

    @AfterEach
    void endTheIdle() {
        Child.killAll();
    }

    private Strategy program(boolean again, String fault, int seconds) throws IOException {
        Path file = Files.writeString(
                folder.resolve("my attack.sh"),
                SCRIPT.replace("AGAIN", "" + again).replace("FAULT", fault));
        return ExternalProgram.command("sh '" + file + "' $HOME;", Duration.ofSeconds(seconds))
                .strategy();
    }

    private static Runs twoRuns(Strategy strategy) {
        return new Checker(Settings.defaults()
                        .with(strategy)
                        .set("n=128,rounds=27")
                        .withSeed(987654321)
                        .withThreads(1))
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 2);
    }

    @ParameterizedTest
    @CsvSource({"false, 2", "true, 1"})
    void eachRunHasItsOwnProcessUnlessTheProgramPromisesToForget(boolean again, int processes) throws IOException {
        Strategy shipped = StrategyJson.strategy(
                Json.parse(StrategyJson.of(program(again, NO_FAULT, 60)).toString()));

        assertThat(twoRuns(shipped).turnover()).isEqualTo(new Runs.Turnover(1, 1, 0));
        List<String> starts = Files.readAllLines(folder.resolve("my attack.sh.log"));
        assertThat(starts)
                .hasSize(2)
                .allSatisfy(line ->
                        assertThat(line).contains(" $HOME; ", "randomSeed").doesNotContain("987654321"));
        assertThat(starts.stream().map(line -> line.split(" ")[0]).distinct()).hasSize(processes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        exit 3                                                       | exited with code 3 in round 25
        echo hello                                                   | wrote 'hello' to standard output in round 25
        echo '{"type":"roster.seed"}'                                | in round 25: there is no question
        echo '{"type":"moves","moves":[{"action":"x","node":1}]}'    | should be join or leave
        echo '{"type":"moves","moves":[{"action":"leave","node":7}]}' | round 25 breaks the rule present-node
        """)
    void aFaultIsBadInputWithTheLastTwelveLinesOfStandardError(String fault, String message) throws IOException {
        Strategy faulty = program(true, "seq 101 113 >&2; " + fault, 60);

        assertThatThrownBy(() -> twoRuns(faulty))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(message, "ends with:\n  | 102\n")
                .hasMessageEndingWith("  | 113");
    }

    @Test
    void aProgramThatHangsIsKilledWithItsChildren() throws IOException {
        Strategy hanging = program(false, "sleep 600 & echo $! >> \"$0.pid\"; wait", 2);

        assertThatThrownBy(() -> twoRuns(hanging))
                .hasMessageContaining("was stopped in round 25")
                .hasCauseInstanceOf(TimeoutException.class);
        // A process that is dead but not yet collected has no command.
        assertThat(ProcessHandle.of(Long.parseLong(Files.readAllLines(folder.resolve("my attack.sh.pid"))
                                .get(0)))
                        .flatMap(process -> process.info().command()))
                .isEmpty();
    }

    @Test
    void anEditIsAnotherAdversaryAndALongerLimitIsNot() throws IOException {
        String digest = StrategyJson.digest(program(false, NO_FAULT, 1));

        assertThat(StrategyJson.digest(program(false, NO_FAULT, 2))).isEqualTo(digest);
        assertThat(StrategyJson.digest(program(true, NO_FAULT, 1))).isNotEqualTo(digest);
    }

    @Test
    void whatDoesNotStartOrGreetIsRefused() {
        Duration limit = Duration.ofMinutes(1);

        assertThatThrownBy(() -> twoRuns(
                        ExternalProgram.command(folder + "/absent", limit).strategy()))
                .hasMessageContaining("cannot start");
        assertThatThrownBy(() -> twoRuns(ExternalProgram.command("cat", limit).strategy()))
                .hasMessageContaining("where {\"type\":\"init_ok\"} was due");
        assertThatThrownBy(() -> ExternalProgram.command(" ", limit)).hasMessageContaining("needs a program");
    }
}
