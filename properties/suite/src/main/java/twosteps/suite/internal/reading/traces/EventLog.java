package twosteps.suite.internal.reading.traces;

import java.util.Optional;

/** A row per event: when, which node, and whether it joins or leaves. */
final class EventLog {
    private EventLog() {}

    static Contents read(TraceTable table) {
        int time = table.take(Role.TIME);
        int event = table.take(Role.EVENT);
        Optional<Unit> unit = table.columns().unit(time);
        EventCodes codes = table.codes(event);
        Events events = new Events(table.file());
        table.forEach(row -> {
            Change change = codes.read(row, event);
            if (change == Change.LEAVE
                    && events.count() > 0
                    && Markers.isFarEnd(row.cell(time), unit, events.time(0))) {
                table.file()
                        .note(
                                "took a leave whose time is a placeholder in the far future to mean that the session is still open");
            } else if (change != Change.IGNORE) {
                events.add(table.node(row), table.clock().time(row, time, unit), change == Change.JOIN);
            }
        });
        table.clock().finish();
        boolean areStates = EventCodes.isFlag(table.bareTitle(event)) || EventCodes.isState(table.bareTitle(event));
        if (areStates) {
            table.file()
                    .assume("took a node to keep its state until its next row; if these are crawls that leave out a"
                            + " node that is gone, give --columns snapshot=" + table.option(time));
        }
        return table.checkedForNamesakes(new EventPairing(table.file(), table.names(), events, areStates).sessions());
    }
}
