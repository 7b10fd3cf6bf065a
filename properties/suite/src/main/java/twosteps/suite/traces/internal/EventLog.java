package twosteps.suite.traces.internal;

import java.util.Optional;
import twosteps.suite.files.internal.Layout;
import twosteps.suite.files.internal.Table;
import twosteps.suite.files.internal.TextFile;

/** A row per event: when, which node, and whether it joins or leaves. */
final class EventLog {
    private EventLog() {}

    static Contents read(TextFile file, Layout layout, Hints hints) {
        Columns columns = new Columns(layout.titles(), hints);
        int node = columns.place(Role.NODE, file, layout);
        int time = columns.place(Role.TIME, file, layout);
        int event = columns.place(Role.EVENT, file, layout);
        Optional<Unit> unit = columns.unit(time);
        EventCodes codes = new EventCodes(hints);
        NodeNames names = new NodeNames(file);
        EventCollector events = new EventCollector(file, names);
        Clock clock = new Clock(file, layout.separator());
        Table.forEachRow(file, layout, row -> {
            Change change = codes.read(file, row, event);
            if (change != Change.IGNORE) {
                events.add(names.number(row, node), clock.time(row, time, unit), change);
            }
        });
        clock.requireUnambiguous();
        return events.finish();
    }
}
