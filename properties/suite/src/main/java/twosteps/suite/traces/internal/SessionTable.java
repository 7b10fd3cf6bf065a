package twosteps.suite.traces.internal;

import java.util.List;
import java.util.Optional;
import twosteps.suite.files.internal.Layout;
import twosteps.suite.files.internal.Row;
import twosteps.suite.files.internal.Table;
import twosteps.suite.files.internal.TextFile;

/** A row per session: its node, its start, and its end or its length. */
final class SessionTable {
    private SessionTable() {}

    static Contents read(TextFile file, Layout layout, Hints hints) {
        Columns columns = new Columns(layout.titles(), hints);
        boolean byLength = hints.columns().containsKey(Role.DURATION) || !columns.has(Role.END);
        int node = columns.place(Role.NODE, file, layout);
        int start = columns.place(Role.START, file, layout);
        int end = columns.place(byLength ? Role.DURATION : Role.END, file, layout);
        int state = hints.columns().containsKey(Role.EVENT) ? columns.place(Role.EVENT, file, layout) : -1;
        Optional<Unit> startUnit = columns.unit(start).or(() -> byLength ? Optional.empty() : columns.unit(end));
        Optional<Unit> endUnit = columns.unit(end).or(() -> startUnit);
        EventCodes codes = new EventCodes(hints);
        if (state < 0) {
            columns.candidates(Role.EVENT).forEach(place -> refuseDownIntervals(file, layout, codes, place));
        }
        NodeNames names = new NodeNames(file);
        SessionCollector sessions = new SessionCollector(file, names);
        Clock clock = new Clock(file, layout.separator());
        Table.forEachRow(file, layout, row -> {
            if (state < 0 || codes.read(file, row, state) == Change.JOIN) {
                long from = clock.time(row, start, startUnit);
                long to = byLength ? clock.endAfter(row, end, endUnit, from) : clock.end(row, end, endUnit, from);
                sessions.add(names.number(row, node), from, to);
            }
        });
        clock.requireUnambiguous();
        return sessions.finish("session table");
    }

    /** Some tables list the intervals in which a node is down as well, and those must not pass for sessions. */
    private static void refuseDownIntervals(TextFile file, Layout layout, EventCodes codes, int place) {
        List<String> states =
                layout.sample(file).map(cells -> new Row(0, cells).cell(place)).toList();
        if (states.stream().anyMatch(state -> codes.means(state, Change.JOIN))
                && states.stream().anyMatch(state -> codes.means(state, Change.LEAVE))) {
            throw file.error(
                    layout.headerLine(),
                    "the column " + TextFile.quote(layout.titles().get(place))
                            + " marks some rows as up and some as down; give --columns event=" + (place + 1)
                            + " to read only those that are up, or rename it to read all");
        }
    }
}
