package twosteps.suite.internal.reading.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.suite.internal.reading.Layout;
import twosteps.suite.internal.reading.Line;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.Separator;
import twosteps.suite.internal.reading.Table;
import twosteps.suite.internal.reading.TextFile;

/** Tells the format of a trace from its first lines, or says which options would. */
public final class Formats {
    static final String NEEDED = "node,start,end or time,node,event or time,node";

    private Formats() {}

    public static Contents read(TextFile file, Hints hints) {
        if (file.isJson()) {
            return JsonTrace.read(file, hints);
        }
        boolean unaided = hints.columns().isEmpty();
        Optional<Layout> archive = unaided ? FailureTraceArchive.layout(file) : Optional.empty();
        if (archive.isPresent()) {
            return FailureTraceArchive.read(file, archive.get(), hints);
        }
        // A line such as "Name,Date" above a table reads like the header of snapshots, so a surer one comes first.
        Optional<Layout> header = header(file, hints, columns -> columns.areSessions() || columns.areEvents())
                .filter(layout -> layout.separator() != Separator.SPACES && !isComment(file, layout.headerLine()))
                .or(() -> header(file, hints, Columns::areATrace));
        // The comment "# id count start end" of an availability trace reads like the header of a table.
        Optional<Layout> realHeader = header.filter(layout -> !isComment(file, layout.headerLine()));
        if (unaided && realHeader.isEmpty() && AvailabilityTrace.isIn(file)) {
            return AvailabilityTrace.read(file, hints);
        }
        Optional<Layout> table = realHeader.or(() -> numbered(file, hints)).or(() -> header);
        if (table.isPresent()) {
            return new TraceTable(new Table(file, table.get()), hints).read();
        }
        if (unaided && file.path().toString().matches("(?i).*\\.avt(\\.\\w+)?")) {
            // No line is whole, and its own reader says best what is wrong.
            return AvailabilityTrace.read(file, hints);
        }
        throw unrecognised(file, hints);
    }

    private static Optional<Layout> header(TextFile file, Hints hints, Predicate<Columns> fits) {
        return Layout.find(file, titles -> {
            Columns columns = new Columns(titles, hints);
            return columns.areHeader() && fits.test(columns);
        });
    }

    private static boolean isComment(TextFile file, int number) {
        return file.head().stream().anyMatch(line -> line.number() == number && line.isComment());
    }

    /** A table without a header, if the user has numbered all its columns. */
    private static Optional<Layout> numbered(TextFile file, Hints hints) {
        Columns columns = new Columns(List.of(), hints);
        if (!hints.columnParts().stream().allMatch(Columns::isNumber) || !columns.areATrace()) {
            return Optional.empty();
        }
        int width =
                hints.columnParts().stream().mapToInt(Integer::parseInt).max().orElseThrow();
        Optional<Layout> layout = Layout.withoutHeader(file, width);
        layout.ifPresent(found -> requireUnit(file, found, columns, hints));
        return layout;
    }

    /** Without a header, nothing says that numbers are seconds. */
    private static void requireUnit(TextFile file, Layout layout, Columns columns, Hints hints) {
        Row first = new Row(
                firstLine(file).number(), layout.sample(file).findFirst().orElseThrow());
        String time = first.cell(Stream.of(Role.TIME, Role.SNAPSHOT, Role.START)
                .flatMap(role -> columns.named(role).stream())
                .findFirst()
                .orElseThrow());
        if (hints.unit().isEmpty()
                && Row.looksNumeric(time)
                && Dates.parse(time).isEmpty()
                && !Dates.isLikelyDate(time)) {
            List<String> options = new ArrayList<>(List.of("the unit of its times with --time-unit s, ms, us or ns"));
            if (columns.areEvents()
                    && hints.events().isEmpty()
                    && Row.looksNumeric(first.cell(columns.named(Role.EVENT).get(0)))) {
                options.add("its codes as in --events join=0,leave=1,ignore=2");
            }
            throw file.error(first.line(), "the file has no header; give " + String.join(", and ", options));
        }
    }

    private static BadInputException unrecognised(TextFile file, Hints hints) {
        Line first = firstLine(file);
        String shown = TextFile.quote(first.text());
        if (first.text().matches("\\s*[\\[{<].*")) {
            return file.error(
                    first.number(),
                    "this looks like XML, or like JSON that does not start with a record; export the trace as CSV or JSON with node,start,end");
        }
        if (!hints.columns().isEmpty()) {
            return file.error(
                    first.number(),
                    "the columns " + NEEDED + " are not all found in " + shown
                            + "; check the titles and numbers in --columns, which count from 1");
        }
        return file.error(
                first.number(),
                shown + " is no header with the columns " + NEEDED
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
