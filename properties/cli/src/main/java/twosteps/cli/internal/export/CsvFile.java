package twosteps.cli.internal.export;

import java.nio.file.Path;
import twosteps.suite.internal.AtomicFiles;

/** A table that is written row by row. Its cells are numbers and plain words, so none needs quotes. */
final class CsvFile implements AutoCloseable {
    private final AtomicFiles.Draft draft;
    private final String name;
    private long rows;

    CsvFile(Path folder, String name, String header) {
        this.name = name;
        draft = new AtomicFiles.Draft(folder.resolve(name));
        draft.append(header + "\n");
    }

    void row(Object... cells) {
        for (int cell = 0; cell < cells.length; cell++) {
            draft.append(cells[cell].toString());
            draft.append(cell + 1 < cells.length ? "," : "\n");
        }
        rows++;
    }

    Export.Table publish() {
        draft.publish();
        return new Export.Table(name, rows);
    }

    @Override
    public void close() {
        draft.close();
    }
}
