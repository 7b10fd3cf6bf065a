package twosteps.suite.internal.reading.traces;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.Rows;
import twosteps.suite.internal.reading.TextFile;

/** What all tables of a trace share: their nodes, their clock, and an account of which column is taken for what. */
final class TraceTable {
    private static final int MOST_TITLES_SHOWN = 8;

    private final Rows rows;
    private final Hints hints;
    private final Columns columns;
    private final NodeNames names;
    private final Clock clock;
    private final List<Integer> node;
    private final Set<Integer> taken = new HashSet<>();
    private final List<String> account = new ArrayList<>();

    TraceTable(Rows rows, Hints hints) {
        this.rows = rows;
        this.hints = hints;
        columns = new Columns(rows.layout().titles(), hints);
        names = new NodeNames(rows);
        clock = new Clock(rows);
        node = columns.node(rows);
        taken.addAll(columns.claimed());
        taken.addAll(node);
        account.add(node.stream().map(this::title).collect(Collectors.joining(" with ")) + " as the node");
    }

    Contents read() {
        if (columns.areSessions()) {
            return SessionTable.read(this);
        }
        return columns.areEvents() ? EventLog.read(this) : Snapshots.read(this);
    }

    TextFile file() {
        return rows.file();
    }

    Columns columns() {
        return columns;
    }

    NodeNames names() {
        return names;
    }

    Clock clock() {
        return clock;
    }

    int take(Role role) {
        int place = columns.place(role, rows);
        take(place, "the " + role.key());
        return place;
    }

    void take(int place, String use) {
        taken.add(place);
        account.add(title(place) + " as " + use);
    }

    EventCodes codes(int place) {
        return new EventCodes(file(), bareTitle(place), option(place), hints);
    }

    int node(Row row) {
        return names.number(row, node);
    }

    boolean lacksNode(Row row) {
        return node.stream().allMatch(place -> row.cell(place).isEmpty());
    }

    /** The columns of a row that have no role. */
    List<Integer> others(Row row) {
        return IntStream.range(
                        0, Math.max(row.cells().size(), rows.layout().titles().size()))
                .filter(place -> !taken.contains(place))
                .boxed()
                .toList();
    }

    /** Goes through the rows of the chosen component, and then says how they were read. */
    void forEach(Consumer<Row> action) {
        Components components = new Components(rows, hints, taken);
        components.place().ifPresent(place -> take(place, "the component"));
        rows.forEach(row -> {
            if (components.keeps(row, () -> node(row))) {
                action.accept(row);
            }
        });
        components.requireFound();
        List<String> ignored = ignored();
        file().assume("took " + String.join(", ", account)
                + (ignored.isEmpty() ? "" : "; ignored " + String.join(", ", ignored)));
    }

    private List<String> ignored() {
        List<Integer> dismissed = columns.named(Role.IGNORE);
        List<String> ignored = IntStream.range(0, rows.layout().titles().size())
                .filter(place -> !taken.contains(place) || dismissed.contains(place))
                .mapToObj(this::title)
                .toList();
        return ignored.size() <= MOST_TITLES_SHOWN
                ? ignored
                : List.of(String.join(", ", ignored.subList(0, MOST_TITLES_SHOWN)) + " and "
                        + (ignored.size() - MOST_TITLES_SHOWN) + " more");
    }

    /** Sessions that overlap are the one sign of nodes that share a name. */
    Contents checkedForNamesakes(Contents contents) {
        if (contents.merged() > 0 && !columns.isNamed(Role.NODE) && !ignored().isEmpty()) {
            file().note("if several nodes share a name, add the column that tells them apart, as in --columns node="
                    + option(node.get(0)) + "+TITLE");
        }
        return contents;
    }

    /** Empty where the table has none. */
    String bareTitle(int place) {
        return new Row(0, rows.layout().titles()).cell(place);
    }

    String title(int place) {
        return bareTitle(place).isEmpty() ? rows.nameOf(place) : TextFile.quote(bareTitle(place));
    }

    /** How {@code --columns} can name a column. */
    String option(int place) {
        return bareTitle(place).matches("\\p{L}[\\w.-]*") ? bareTitle(place) : String.valueOf(place + 1);
    }
}
