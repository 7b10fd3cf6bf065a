package twosteps.suite.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import twosteps.model.churn.Move;

/** The format of schedule files: a table {@code round,action,node,via}. */
public final class ScheduleRows {
    private static final Column ROUND = Column.of("round", "roundnumber roundno", "t time step tick");
    private static final Column ACTION = Column.of("action", "move event eventtype op operation", "type kind");
    private static final Column NODE = Column.of("node", "nodeid peer peerid", "id");
    private static final Column VIA = Column.of("via", "vianode viaid viapeer host hostid through", "contact");
    private static final List<String> USUAL_ORDER = List.of("round", "action", "node", "via");
    private static final Set<String> JOIN = Set.of("join", "joins", "add", "up");
    private static final Set<String> LEAVE = Set.of("leave", "leaves", "remove", "down");

    /** pandas writes 7.0 in a column with gaps, and R writes 1e+05. Not 7.000, which may be seven thousand. */
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,10}([.,]00?|([.,]\\d{1,20})?[eE]\\+?0?\\d)?");

    /** A move, with its round and the line that holds it. */
    public record Entry(int line, int round, Move move) {}

    private final TextFile file;
    private final int round;
    private final int action;
    private final int node;
    private final int via;

    private ScheduleRows(TextFile file, Layout layout) {
        this.file = file;
        List<String> header = layout.headerLine() == 0 ? USUAL_ORDER : layout.titles();
        String fix = "rename one of them";
        round = layout.place(file, ROUND, header, fix);
        action = layout.place(file, ACTION, header, fix);
        node = layout.place(file, NODE, header, fix);
        via = layout.place(file, VIA, header, fix);
    }

    public static void forEachEntry(TextFile file, Consumer<Entry> consumer) {
        Layout layout = Layout.find(file, titles -> ROUND.isIn(titles) && ACTION.isIn(titles) && NODE.isIn(titles))
                .or(() -> withoutHeader(file))
                .orElseThrow(() -> file.error(
                        file.head().stream()
                                .filter(Line::hasContent)
                                .mapToInt(Line::number)
                                .findFirst()
                                .orElse(1),
                        "this is not the start of a schedule, which has the header round,action,node,via"));
        ScheduleRows rows = new ScheduleRows(file, layout);
        new Table(file, layout).forEach(row -> consumer.accept(rows.entry(row)));
    }

    private static Optional<Layout> withoutHeader(TextFile file) {
        return Layout.withoutHeader(file, 3)
                .filter(layout -> layout.sample(file)
                        .limit(1)
                        .map(cells -> Column.plain(cells.get(1)))
                        .anyMatch(word -> JOIN.contains(word) || LEAVE.contains(word)));
    }

    private Entry entry(Row row) {
        return new Entry(row.line(), whole(row, round, ROUND), move(row));
    }

    private Move move(Row row) {
        String word = Column.plain(row.cell(action));
        if (JOIN.contains(word)) {
            if (row.lacks(via)) {
                throw file.error(row.line(), "a join needs a host; name a live node in the column 'via'");
            }
            return new Move.Join(whole(row, node, NODE), whole(row, via, VIA));
        }
        if (!LEAVE.contains(word)) {
            throw file.error(row.line(), "the action is " + TextFile.quote(row.cell(action)) + "; write join or leave");
        }
        if (!row.lacks(via)) {
            throw file.error(
                    row.line(), "a leave has no host, but 'via' is " + TextFile.quote(row.cell(via)) + "; clear it");
        }
        return new Move.Leave(whole(row, node, NODE));
    }

    private int whole(Row row, int place, Column column) {
        String text = row.cell(place);
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (value != (int) value) {
            throw file.error(
                    row.line(),
                    "'" + column.name() + "' is " + (text.isEmpty() ? "empty" : TextFile.quote(text))
                            + "; write a whole number from 0 to " + Integer.MAX_VALUE + ", in digits only");
        }
        return (int) value;
    }
}
