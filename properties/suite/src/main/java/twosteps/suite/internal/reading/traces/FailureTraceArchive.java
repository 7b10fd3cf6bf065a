package twosteps.suite.internal.reading.traces;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import twosteps.suite.internal.reading.Column;
import twosteps.suite.internal.reading.Layout;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.Rows;
import twosteps.suite.internal.reading.Separator;
import twosteps.suite.internal.reading.Table;
import twosteps.suite.internal.reading.TextFile;

/** The archive's {@code event_trace.tab}, with a row for each interval in which a node is up or down. */
final class FailureTraceArchive {
    private static final List<String> NEEDED = List.of("nodeid", "eventtype", "eventstarttime", "eventstoptime");

    private FailureTraceArchive() {}

    static Optional<Layout> layout(TextFile file) {
        return Layout.find(file, titles -> plain(titles).containsAll(NEEDED)).map(layout -> padded(file, layout));
    }

    /** Tabs may be mere padding. Where they are not, they keep a name with spaces in one piece. */
    private static Layout padded(TextFile file, Layout layout) {
        List<String> titles =
                layout.titles().stream().filter(title -> !title.isEmpty()).toList();
        Layout spaced = new Layout(Separator.SPACES, layout.headerLine(), titles);
        boolean isPadding = layout.separator() == Separator.TAB
                && spaced.sample(file).allMatch(cells -> cells.size() == titles.size());
        return isPadding ? spaced : layout;
    }

    static Contents read(TextFile file, Layout layout, Hints hints) {
        List<String> titles = plain(layout.titles());
        int platform = titles.indexOf("platformid");
        int id = titles.indexOf("nodeid");
        int name = titles.indexOf("nodename");
        int type = titles.indexOf("eventtype");
        int start = titles.indexOf("eventstarttime");
        int stop = titles.indexOf("eventstoptime");
        Rows rows = new Table(file, layout);
        Components components = new Components(rows, hints, Set.of());
        NodeNames names = new NodeNames(rows);
        SessionCollector sessions = new SessionCollector(file, names);
        Intervals intervals = new Intervals(file, new Clock(rows));
        rows.forEach(row -> {
            // Padding leaves no trace of an empty field, so the fields after it would shift.
            if (layout.separator() == Separator.SPACES && row.cells().size() < titles.size()) {
                throw file.error(
                        row.line(),
                        "the line has " + row.cells().size() + " of the header's " + titles.size()
                                + " fields; write NULL for one that is empty");
            }
            int node = names.number(row.cell(platform) + "/" + row.cell(id), row.cell(row.lacks(name) ? id : name));
            if (components.keeps(row, () -> node) && isUp(file, row, type)) {
                long from = intervals.start(row, start, hints.unit());
                sessions.add(node, from, intervals.end(row, stop, hints.unit(), from));
            }
        });
        components.requireFound();
        file.assume("took " + (platform < 0 ? "" : "'platform_id' with ")
                + "'node_id' as the node, and the rows with event_type 1 as its sessions");
        intervals.settle(sessions);
        return sessions.finish("Failure Trace Archive");
    }

    private static boolean isUp(TextFile file, Row row, int type) {
        return EventCodes.yesOrNo(row.cell(type))
                .orElseThrow(() -> file.error(
                        row.line(),
                        "event_type is " + TextFile.quote(row.cell(type)) + "; write 1 for up, 0 for down"));
    }

    private static List<String> plain(List<String> titles) {
        return titles.stream()
                .map(Column::plain)
                .map(title -> title.equals("eventendtime") ? "eventstoptime" : title)
                .toList();
    }
}
