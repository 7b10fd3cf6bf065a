package twosteps.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import twosteps.cli.internal.report.JunitXml;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.report.Report;
import twosteps.suite.internal.AtomicFiles;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.witnesses.Witness;

/** The folder of {@code --out}, and whatever a command holds open until its results are in it. */
final class OutFolder implements AutoCloseable {
    private final Path path;
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private RunControl control = new RunControl();
    private Runnable markFinished = () -> {};

    OutFolder(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    void closeLater(Runnable closer) {
        closers.push(closer);
    }

    void follow(RunControl campaign, Runnable whenFinished) {
        control = campaign;
        markFinished = whenFinished;
    }

    boolean isPartial() {
        return control.wasCutShort();
    }

    String save(Witness witness) {
        return witness.saveIn(path.resolve("witnesses")).toString();
    }

    void keep(Outcome outcome) {
        AtomicFiles.write(path.resolve("results.json"), Json.pretty(outcome.json()));
        AtomicFiles.write(
                path.resolve("junit.xml"),
                JunitXml.of(outcome.json().path("command").asText(), outcome.tests()));
        outcome.csv().ifPresent(table -> AtomicFiles.write(path.resolve("sweep.csv"), table));
        AtomicFiles.write(path.resolve("report.html"), Report.of(outcome));
        if (!isPartial()) {
            markFinished.run();
        }
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }
}
