package twosteps.cli.internal.commands;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.json.Seeds;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.BadInputException;
import twosteps.suite.adversaries.internal.external.Child;
import twosteps.suite.internal.AtomicFiles;
import twosteps.suite.internal.Json;

/** A command. It works out its outcome, and this class publishes that in the same way for all. */
abstract class Task {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "text|json",
            order = 90,
            description = "What goes to standard output. Default: text. A sweep also has csv.")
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

    boolean hasCsv() {
        return false;
    }

    final ExitCode execute(Terminal terminal) {
        if (format == Format.CSV && !hasCsv()) {
            throw new BadInputException("only sweep has --format csv; choose text or json");
        }
        try (OutFolder folder = new OutFolder(out)) {
            try {
                return publish(terminal, folder);
            } finally {
                Child.killAll();
            }
        }
    }

    private ExitCode publish(Terminal terminal, OutFolder folder) {
        if (keepsResults()) {
            AtomicFiles.requireWritable(out, "--out");
        }
        Outcome outcome = perform(terminal, folder);
        Seeds.spellOut(outcome.json());
        if (folder.isPartial()) {
            outcome.markPartial();
        }
        terminal.out()
                .print(
                        switch (format) {
                            case TEXT -> outcome.text().render(terminal.colours());
                            case JSON -> Json.pretty(outcome.json());
                            case CSV -> outcome.csv().orElseThrow();
                        });
        terminal.out().flush();
        if (keepsResults()) {
            folder.keep(outcome);
        }
        return outcome.exitCode();
    }
}
