package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import twosteps.cli.internal.OneRun;
import twosteps.cli.internal.export.ChosenRounds;
import twosteps.cli.internal.export.Export;
import twosteps.cli.internal.report.Outcome;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameters;
import twosteps.suite.internal.running.RunControl;

/** Whether a command writes its run as tables. */
final class ExportOptions {
    private static final String NODES = "--export-nodes";
    private static final String EDGES = "--export-edges";

    @Option(
            names = "--export",
            paramLabel = "DIR",
            order = 60,
            description =
                    "Write the run as CSV: rounds, moves, nodes and edges. Of several runs, the first that fails, or else the first.")
    private @Nullable Path folder;

    @Option(
            names = NODES,
            paramLabel = "ROUNDS",
            order = 61,
            description = "The rounds of nodes.csv: all (the default), last, none, or such as 30,32:34.")
    private @Nullable String nodes;

    @Option(names = EDGES, paramLabel = "ROUNDS", order = 62, description = "The same for edges.csv. Default: last.")
    private @Nullable String edges;

    boolean isWanted() {
        if (folder == null && (nodes != null || edges != null)) {
            throw new BadInputException(NODES + " and " + EDGES + " belong to --export DIR");
        }
        return folder != null;
    }

    /** What could not be written is refused at once. */
    Export planned(Parameters parameters) {
        Export export = new Export(
                Objects.requireNonNull(folder),
                ChosenRounds.parse(NODES, Objects.requireNonNullElse(nodes, "all")),
                ChosenRounds.parse(EDGES, Objects.requireNonNullElse(edges, "last")));
        export.requirePossible(parameters);
        return export;
    }

    /** Plays the run again for its tables, and says in the outcome where they are. */
    static void write(Export export, OneRun run, RunControl control, Outcome outcome) {
        try {
            Export.Written written = export.write(run, control.dispensable()::mustStop);
            ObjectNode rows = outcome.json()
                    .putObject("export")
                    .put("folder", export.folder().toString())
                    .put("seed", run.seed())
                    .putObject("rows");
            written.tables().forEach(table -> rows.put(table.name(), table.rows()));
            outcome.text()
                    .blank()
                    .line("The run with seed " + run.seed() + " is exported:")
                    .table(written.tables().stream()
                            .map(table -> List.of(
                                    "  " + export.folder().resolve(table.name()), Words.count(table.rows(), "row")))
                            .toList());
            written.notes().forEach(outcome.text()::line);
        } catch (CancellationException stopped) {
            outcome.text().blank().line("Nothing is exported, since the command was stopped.");
        }
    }
}
