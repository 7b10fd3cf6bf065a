package twosteps.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import twosteps.suite.internal.Json;

/** A command. It works out its outcome, and this class publishes that in the same way for all. */
abstract class Task {
    enum Format {
        TEXT,
        JSON
    }

    @Option(
            names = "--format",
            paramLabel = "text|json",
            order = 90,
            description = "What goes to standard output. Default: text.")
    private Format format = Format.TEXT;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 91,
            description = "Where results and witnesses are kept. Default: twosteps-out.")
    private Path out = Path.of("twosteps-out");

    abstract Outcome perform(Terminal terminal, OutFolder folder);

    /** A command that only looks something up leaves the folder alone. */
    boolean keepsResults() {
        return true;
    }

    final ExitCode execute(Terminal terminal) {
        OutFolder folder = new OutFolder(out);
        if (keepsResults()) {
            folder.requireWritable();
        }
        Outcome outcome = perform(terminal, folder);
        terminal.out()
                .print(
                        format == Format.JSON
                                ? Json.pretty(outcome.json())
                                : outcome.text().render(terminal.colours()));
        terminal.out().flush();
        if (keepsResults()) {
            folder.keep(outcome);
        }
        return outcome.exitCode();
    }
}
