package twosteps.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import twosteps.cli.internal.commands.Twosteps;
import twosteps.cli.internal.text.Terminal;
import twosteps.suite.internal.Json;

/** One command, run in this JVM, with what it wrote. */
record Cli(int exitCode, String out, String err) {
    /** The words are separated by spaces, and DIR stands for the folder. */
    static Cli run(Path folder, String command) {
        List<String> words = new ArrayList<>(Arrays.stream(command.split(" "))
                .map(word -> word.replace("DIR", folder.toString()))
                .toList());
        words.addAll(
                words.contains("--out")
                        ? List.of()
                        : List.of("--out", folder.resolve("out").toString()));
        return run(false, words.toArray(String[]::new));
    }

    static Cli run(boolean onTerminal, String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new PrintWriter(out), new PrintWriter(err), onTerminal, onTerminal, List.of("twosteps"));
        return new Cli(Twosteps.execute(terminal, words), out.toString(), err.toString());
    }

    JsonNode json() {
        return Json.parse(out).node();
    }

    /** The commands that it printed, without the program's name. */
    List<String> commands() {
        return out.lines()
                .filter(line -> line.startsWith("  twosteps "))
                .map(line -> line.substring("  twosteps ".length()))
                .toList();
    }
}
