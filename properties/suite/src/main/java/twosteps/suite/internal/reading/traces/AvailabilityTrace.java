package twosteps.suite.internal.reading.traces;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import twosteps.suite.internal.reading.Layout;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.Rows;
import twosteps.suite.internal.reading.Separator;
import twosteps.suite.internal.reading.Table;
import twosteps.suite.internal.reading.TextFile;

/** The format .avt, with a line per node: {@code id count start end start end …}. */
final class AvailabilityTrace {
    private static final Layout LAYOUT = new Layout(Separator.SPACES, 0, List.of());

    private AvailabilityTrace() {}

    /** A few damaged lines do not change the format, and are better named than passed over. */
    static boolean isIn(TextFile file) {
        List<Boolean> fits =
                LAYOUT.sample(file).map(AvailabilityTrace::countMatches).toList();
        return !fits.isEmpty() && 2 * fits.stream().filter(fit -> fit).count() >= fits.size();
    }

    static Contents read(TextFile file, Hints hints) {
        Optional<Unit> unit = hints.unit();
        Rows rows = new Table(file, LAYOUT);
        new Components(rows, hints, Set.of()).requireFound();
        NodeNames names = new NodeNames(rows);
        SessionCollector sessions = new SessionCollector(file, names);
        Intervals intervals = new Intervals(file, new Clock(rows));
        rows.forEach(row -> {
            if (!countMatches(row.cells())) {
                throw file.error(row.line(), mismatch(row));
            }
            int node = names.number(row, List.of(0));
            for (int place = 2; place < row.cells().size(); place += 2) {
                long start = intervals.start(row, place, unit);
                sessions.add(node, start, intervals.end(row, place + 1, unit, start));
            }
        });
        intervals.settle(sessions);
        return sessions.finish("availability trace");
    }

    private static boolean countMatches(List<String> cells) {
        return cells.size() >= 2 && cells.size() % 2 == 0 && cells.get(1).equals(String.valueOf(cells.size() / 2 - 1));
    }

    private static String mismatch(Row row) {
        return "the count is " + TextFile.quote(row.cell(1)) + ", but the number of times after it is "
                + Math.max(0, row.cells().size() - 2)
                + "; a line is 'id count' and a start and an end for each session";
    }
}
