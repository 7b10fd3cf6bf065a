package twosteps.suite.internal.reading;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;

/** Reads the rows of a table, without its title, header, comments and blank rows. */
public final class Table implements Rows {
    /** Without a limit, a quote that is never closed would pull the rest of the file into one cell. */
    private static final int MOST_LINES_IN_A_ROW = 1000;

    private final TextFile file;
    private final Layout layout;
    private final int width;

    /** The line on which the row being parsed starts; 0 between rows. */
    private int rowLine;

    public Table(TextFile file, Layout layout) {
        this.file = file;
        this.layout = layout;
        width = layout.titles().size();
    }

    @Override
    public TextFile file() {
        return file;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public String nameOf(int place) {
        return "column " + (place + 1);
    }

    @Override
    public void forEach(Consumer<Row> action) {
        refuseRowsAboveHeader();
        try (CSVParser parser = CSVParser.parse(new Feed(), layout.separator().format())) {
            for (CSVRecord record : parser) {
                Row row = new Row(rowLine, Arrays.asList(record.values()));
                rowLine = 0;
                // Files that were joined repeat their header.
                if (!row.cells().equals(layout.titles())) {
                    refuseSurplusCells(row);
                    action.accept(row);
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw unmatchedQuote();
        }
    }

    /** Sorting a file can move its header down, and the rows above it must not pass for a title. */
    private void refuseRowsAboveHeader() {
        for (Line line : file.head()) {
            if (line.number() < layout.headerLine() && line.hasContent() && looksLikeRow(line)) {
                throw file.error(
                        line.number(),
                        "this looks like a row, but the header is on line " + layout.headerLine()
                                + "; move the header up, or start this line with #");
            }
        }
    }

    private boolean looksLikeRow(Line line) {
        List<String> cells = layout.separator().split(line.text());
        return cells.size() == width
                && cells.stream().filter(cell -> !cell.isEmpty()).count() >= Math.min(3, width)
                && cells.stream().anyMatch(Row::looksNumeric);
    }

    /** A separator within a cell shifts the cells after it. */
    private void refuseSurplusCells(Row row) {
        for (int place = width; width > 0 && place < row.cells().size(); place++) {
            if (!row.cell(place).isEmpty()) {
                throw file.error(
                        row.line(),
                        "the row has " + Words.count(row.cells().size(), "cell") + ", but the header has " + width
                                + "; put quotes around a cell that holds the separator");
            }
        }
    }

    private BadInputException unmatchedQuote() {
        return file.error(rowLine, "a quote is not closed at the end of its cell; close it, or remove it");
    }

    /** Gives the parser no more than a line at a time, so it is known where each row starts. */
    private final class Feed extends Reader {
        private String text = "";
        private int position;

        @Override
        public int read(char[] buffer, int offset, int length) {
            if (position == text.length() && !advance()) {
                return -1;
            }
            int count = Math.min(length, text.length() - position);
            text.getChars(position, position + count, buffer, offset);
            position += count;
            return count;
        }

        private boolean advance() {
            Line line = file.next();
            while (line != null && rowLine == 0 && (line.number() <= layout.headerLine() || !line.hasContent())) {
                line = file.next();
            }
            if (line == null) {
                return false;
            }
            if (rowLine == 0) {
                rowLine = line.number();
            } else if (line.number() - rowLine >= MOST_LINES_IN_A_ROW) {
                throw unmatchedQuote();
            }
            text = layout.separator().tidied(line.text()) + "\n";
            position = 0;
            return true;
        }

        @Override
        public void close() {
            // The file is closed where it was opened.
        }
    }
}
