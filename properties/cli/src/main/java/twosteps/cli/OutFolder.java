package twosteps.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import twosteps.model.BadInputException;
import twosteps.suite.internal.AtomicFiles;
import twosteps.suite.internal.Json;
import twosteps.suite.witnesses.Witness;

/** The folder of {@code --out}. */
record OutFolder(Path path) {
    /** Long work must not start if its result could not be kept. */
    void requireWritable() {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new BadInputException("cannot write to " + path + ": " + existing
                    + " is not a writable folder; choose another with --out");
        }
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
    }
}
