package twosteps.suite.internal.reading.traces;

import java.util.Optional;

/** A row per session: its node, its start, and its end or its length. */
final class SessionTable {
    private SessionTable() {}

    static Contents read(TraceTable table) {
        Columns columns = table.columns();
        boolean byLength = columns.giveLengths();
        int start = table.take(Role.START);
        int end = table.take(byLength ? Role.DURATION : Role.END);
        Optional<Unit> startUnit = columns.unit(start).or(() -> byLength ? Optional.empty() : columns.unit(end));
        Optional<Unit> endUnit = columns.unit(end).or(() -> startUnit);
        UpOrDown state = new UpOrDown(table);
        SessionCollector sessions = new SessionCollector(table.file(), table.names());
        Intervals intervals = new Intervals(table.file(), table.clock());
        table.forEach(row -> {
            if (state.isUp(row)) {
                long from = intervals.start(row, start, startUnit);
                long to =
                        byLength ? intervals.endAfter(row, end, endUnit, from) : intervals.end(row, end, endUnit, from);
                sessions.add(table.node(row), from, to);
            }
        });
        intervals.settle(sessions);
        state.finish(sessions.closed());
        return table.checkedForNamesakes(sessions.finish("session table"));
    }
}
