package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A shell script stands for a program in any language. */
@DisabledOnOs(OS.WINDOWS)
class AdversaryCommandTest {
    @TempDir
    Path folder;

    private Cli run(String script, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("my attack.sh"), script);
        return Cli.run(
                false,
                Stream.concat(
                                Stream.of(
                                        "run",
                                        "--set",
                                        "n=128,rounds=30",
                                        "--out",
                                        folder.resolve("out").toString(),
                                        "--adversary-command",
                                        "sh '" + file + "' $HOME;"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void aProgramGetsItsWordsAsTheyAreAndAProcessForEachRun() throws IOException {
        Cli cli = run("""
            read -r init
            echo "$$ $1 $init" >> "$0.log"
            echo '{"type":"init_ok"}'
            while read -r round; do
                echo '{"type":"plan.remove","node":7}'
                read -r answer
                echo '{"type":"moves"}'
            done
            """, "--runs", "2", "--seed", "987654321", "--format", "json");

        assertThat(cli.json().at("/perRun/departures").asInt()).isEqualTo(1);
        assertThat(cli.json().at("/perRun/joins").asInt()).isEqualTo(1);
        List<String> starts = Files.readAllLines(folder.resolve("my attack.sh.log"));
        assertThat(starts)
                .allSatisfy(line ->
                        assertThat(line).contains(" $HOME; ", "randomSeed").doesNotContain("987654321"));
        assertThat(starts.stream().map(line -> line.split(" ")[0]).distinct()).hasSize(2);
    }

    @Test
    void aProgramThatHangsIsKilledWithItsChildren() throws IOException {
        Cli cli = run("sleep 600 & echo $! > \"$0.pid\"; echo waiting >&2; wait", "--move-limit", "1");

        assertThat(cli.err()).contains("was stopped before round 0", "  | waiting");
        // A process that is dead but not yet collected has no command.
        assertThat(ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("my attack.sh.pid"))
                                .strip()))
                        .flatMap(process -> process.info().command()))
                .isEmpty();
    }

    @Test
    void whatCannotStartIsBadInput() {
        assertThat(Cli.run(folder, "run --adversary-command DIR/absent").err()).contains("cannot start", "absent");
        assertThat(Cli.run(folder, "run --adversary DIR/absent.py").err()).contains("absent.py");
        assertThat(Cli.run(folder, "run --adversary attack.js").err()).contains("--adversary-command");
        assertThat(Cli.run(folder, "run --adversary none --adversary-command true")
                        .err())
                .contains("only one of");
    }
}
