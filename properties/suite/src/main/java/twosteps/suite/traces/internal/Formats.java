package twosteps.suite.traces.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import twosteps.model.BadInputException;
import twosteps.suite.files.internal.Layout;
import twosteps.suite.files.internal.Line;
import twosteps.suite.files.internal.Row;
import twosteps.suite.files.internal.TextFile;

/** Tells the format of a trace from its first lines, or says which options would. */
public final class Formats {
    private Formats() {}

    public static Contents read(TextFile file, Hints hints) {
        boolean unaided = hints.columns().isEmpty();
        Optional<Layout> archive = unaided ? FailureTraceArchive.layout(file) : Optional.empty();
        if (archive.isPresent()) {
            return FailureTraceArchive.read(file, archive.get(), hints);
        }
        Optional<Layout> header = Layout.find(file, titles -> new Columns(titles, hints).areHeader());
        // The comment "# id count start end" of an availability trace reads like the header of a table.
        Optional<Layout> realHeader = header.filter(layout -> !isComment(file, layout.headerLine()));
        if (unaided && realHeader.isEmpty() && AvailabilityTrace.isIn(file)) {
            return AvailabilityTrace.read(file, hints);
        }
        Optional<Layout> table = realHeader.or(() -> numbered(file, hints)).or(() -> header);
        if (table.isPresent()) {
            return new Columns(table.get().titles(), hints).areSessions()
                    ? SessionTable.read(file, table.get(), hints)
                    : EventLog.read(file, table.get(), hints);
        }
        if (unaided && file.path().toString().matches("(?i).*\\.avt(\\.gz)?")) {
            // No line is whole, and its own reader says best what is wrong.
            return AvailabilityTrace.read(file, hints);
        }
        throw unrecognised(file, hints);
    }

    private static boolean isComment(TextFile file, int number) {
        return file.head().stream().anyMatch(line -> line.number() == number && line.isComment());
    }

    /** A table without a header, if the user has numbered all its columns. */
    private static Optional<Layout> numbered(TextFile file, Hints hints) {
        Columns columns = new Columns(List.of(), hints);
        if (!hints.columns().values().stream().allMatch(Columns::isNumber)
                || !(columns.areSessions() || columns.areEvents())) {
            return Optional.empty();
        }
        int width = hints.columns().values().stream()
                .mapToInt(Integer::parseInt)
                .max()
                .orElseThrow();
        Optional<Layout> layout = Layout.withoutHeader(file, width);
        layout.ifPresent(found -> requireUnit(file, found, columns, hints));
        return layout;
    }

    /** Without a header, nothing says that numbers are seconds. */
    private static void requireUnit(TextFile file, Layout layout, Columns columns, Hints hints) {
        Row first = new Row(
                firstLine(file).number(), layout.sample(file).findFirst().orElseThrow());
        String time = first.cell(columns.place(columns.areSessions() ? Role.START : Role.TIME, file, layout));
        if (hints.unit().isEmpty()
                && Row.looksNumeric(time)
                && Dates.parse(time).isEmpty()) {
            List<String> options = new ArrayList<>(List.of("the unit of its times with --time-unit s, ms, us or ns"));
            if (columns.areEvents()
                    && hints.events().isEmpty()
                    && Row.looksNumeric(first.cell(columns.place(Role.EVENT, file, layout)))) {
                options.add("its codes as in --events join=0,leave=1,ignore=2");
            }
            throw file.error(first.line(), "the file has no header; give " + String.join(", and ", options));
        }
    }

    private static BadInputException unrecognised(TextFile file, Hints hints) {
        Line first = firstLine(file);
        String shown = TextFile.quote(first.text());
        if (first.text().matches("\\s*[\\[{<].*")) {
            return file.error(first.number(), "this looks like JSON or XML; export the trace as CSV node,start,end");
        }
        String needed = "node,start,end or time,node,event";
        if (!hints.columns().isEmpty()) {
            return file.error(
                    first.number(),
                    "the columns " + needed + " are not all found in " + shown
                            + "; check the titles and numbers in --columns, which count from 1");
        }
        return file.error(
                first.number(),
                shown + " is no header with the columns " + needed
                        + ". If this is a trace, name its columns by title or number, as in --columns"
                        + " node=1,start=2,end=3 or --columns time=1,node=2,event=3. Without a header add --time-unit s,"
                        + " ms, us or ns, and for numbered events --events join=0,leave=1,ignore=2");
    }

    private static Line firstLine(TextFile file) {
        return file.head().stream()
                .filter(Line::hasContent)
                .findFirst()
                .orElseThrow(() -> file.error("it starts with nothing but comments and blank lines"));
    }
}
