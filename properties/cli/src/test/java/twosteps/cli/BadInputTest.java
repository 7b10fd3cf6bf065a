package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import twosteps.cli.internal.commands.Twosteps;
import twosteps.suite.internal.Shell;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            check swam-size                        | the nearest are swarm-size
            chekc                                  | did you mean check?
            check --set m=3                        | unknown parameter 'm'
            check --set alpha=1                    | alpha is at least 0 and below 1
            run --set n=1.5                        | a whole number
            run --set initial=5                    | initial is from n = 1024
            run --runs 0                           | at least 1
            run --runs many                        | --runs
            run --runs 2.5                         | not a whole number
            run --runs 1e30                        | too large
            run --runs 10,000                      | as in 10000
            run --set c=1,5                        | for a decimal comma write a point, as in 1.5
            run --set c=1,n=256,C=2                | c is set twice
            run --set c=1 --set c=2                | c is set twice
            sweep --vary c=1,2 --set c=3           | c is set twice
            sweep --vary late=3:0                  | do not lead from 3 to 0
            sweep --vary c=0.5:0.25:2              | write FIRST:LAST:STEP
            sweep --vary late=0:                   | is no range
            sweep --vary late=0:1e9                | at most 1,000 points
            run --seed x                           | a seed is a whole number
            run --threads 0                        | at least 1
            run --preset paper                     | GiB of memory
            run --engine reference --preset lab    | try --preset tiny
            run --claim swarm-property             | no single run can break
            run --adversary nobody                 | choose from none, random
            run --adversary DIR/Missing.java       | Missing.java
            run --adversary weibull:mean=5         | weibull:shape=0.5,mean=500
            run --adversary none --schedule x      | only one of
            run --trace DIR/bad.csv                | needs the length of a round
            run --to 1h                            | belong to --trace
            run --schedule DIR/bad.csv             | bad.csv, line 3: round 41 breaks the rule host-age
            run --variant printed-create --engine swarm | reference engine only
            run --out DIR/bad.csv/out              | not a writable folder
            check --tolerance 2                    | above 0 and below 1
            replay DIR/bad.csv                     | is no usable witness
            sweep --vary c                         | is not PARAM=V1,V2
            sweep --vary n=1024,1e9                | GiB of memory
            run --claim congestion                 | GiB of memory
            run --format csv                       | only sweep
            bound swarm-property                   | no failure probability
            tune good-nodes --solve r              | choose from c
            """)
    void badInputGetsOneMessageAndExitCodeTwo(String command, String message) throws IOException {
        Files.writeString(folder.resolve("bad.csv"), "round,action,node,via\n40,join,2000,1\n41,join,2001,2000\n");

        Cli refused = Cli.run(folder, command);

        assertThat(refused.err()).startsWith("twosteps: ").contains(message).hasLineCount(1);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.exitCode()).isEqualTo(2);
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        new CommandLine(new Twosteps())
                .getSubcommands().keySet().stream()
                        .filter(name -> !name.equals("help"))
                        .forEach(name -> assertThat(
                                        Cli.run(false, name, "--help").out())
                                .contains("Examples:", "  twosteps " + name + " "));
    }

    @Test
    void printedCommandsKeepAUsersTextAsOneWord() {
        assertThat(Shell.line(List.of("run", "it's $(x).csv"))).isEqualTo("run 'it'\\''s $(x).csv'");
    }
}
