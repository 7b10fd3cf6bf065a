package twosteps.suite.internal.reading.traces;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;
import twosteps.suite.internal.reading.Row;

/**
 * Tables of sessions and crawls may also list the nodes that are down. This finds the column that says so, by its title
 * and its first value, and watches the other columns in case one of them does.
 */
final class UpOrDown {
    private static final int STRAY_VALUES = 100;

    private final TraceTable table;
    private final List<Watched> watched = new ArrayList<>();
    private @Nullable EventCodes codes;
    private int place = -1;
    private boolean started;
    private int upRows;
    private int downRows;

    UpOrDown(TraceTable table) {
        this.table = table;
    }

    boolean isUp(Row row) {
        if (!started) {
            started = true;
            choose(row);
        }
        if (!watched.isEmpty()) {
            watched.removeIf(column -> !column.mayTell(row));
        }
        boolean isUp = codes == null || codes.read(row, place) == Change.JOIN;
        upRows += isUp ? 1 : 0;
        downRows += isUp ? 0 : 1;
        return isUp;
    }

    private void choose(Row first) {
        List<Integer> candidates = table.columns().isNamed(Role.EVENT)
                ? table.columns().named(Role.EVENT)
                : table.others(first).stream()
                        .filter(other -> isAboutState(other)
                                && table.codes(other).meaning(first.cell(other)).isPresent())
                        .toList();
        if (candidates.size() > 1) {
            throw table.file()
                    .error("both " + table.title(candidates.get(0)) + " and " + table.title(candidates.get(1))
                            + " could say whether a node is up; choose with --columns event=TITLE");
        }
        if (candidates.isEmpty()) {
            table.others(first).forEach(other -> watched.add(new Watched(other)));
        } else {
            place = candidates.get(0);
            codes = table.codes(place);
            table.take(place, "saying whether the node is up");
        }
    }

    private boolean isAboutState(int column) {
        return EventCodes.isFlag(table.bareTitle(column)) || EventCodes.isState(table.bareTitle(column));
    }

    /** @param closedUpRows how many of the rows that are up have an end */
    void finish(int closedUpRows) {
        watched.forEach(Watched::report);
        if (downRows == 0) {
            return;
        }
        if (upRows == 0) {
            throw table.file()
                    .error(table.title(place)
                            + " marks no row as up; if the rows are sessions all the same, give --columns ignore="
                            + table.option(place));
        }
        if (closedUpRows == 0 && !table.columns().isNamed(Role.EVENT)) {
            throw doubt(place, "could mark the times in which a node is up, or the sessions that are still open");
        }
        table.file()
                .note("left out " + Words.count(downRows, "row") + " in which " + table.title(place)
                        + " does not say that the node is up");
    }

    private BadInputException doubt(int column, String cause) {
        return table.file()
                .error(table.title(column) + " " + cause + "; give --columns event=" + (column + 1)
                        + " to read only the rows that are up, or --columns ignore=" + (column + 1) + " to read all");
    }

    /** A column without a role. */
    private final class Watched {
        private final int column;
        private final EventCodes meanings;
        private final boolean isSuspect;
        private final Set<Change> changes = EnumSet.noneOf(Change.class);
        private final Set<Boolean> answers = new HashSet<>();

        /** How many more of its values are codes for up or down than are not. */
        private int codeLead;

        Watched(int column) {
            this.column = column;
            meanings = table.codes(column);
            // A flag with other values is a quantity, such as the bytes sent up. A state may have many.
            isSuspect = EventCodes.isState(table.bareTitle(column))
                    || Role.EVENT.column().isIn(List.of(table.bareTitle(column)));
        }

        /** False once the column has shown that it is about something else. */
        boolean mayTell(Row row) {
            Optional<Change> change = meanings.meaning(row.cell(column));
            Optional<Boolean> answer = EventCodes.yesOrNo(row.cell(column));
            change.ifPresent(changes::add);
            answer.ifPresent(answers::add);
            if (change.isPresent() || answer.isPresent()) {
                codeLead++;
            } else if (!row.lacks(column) && !isSuspect) {
                codeLead--;
            }
            return codeLead > -STRAY_VALUES;
        }

        void report() {
            if (codeLead < 0) {
                return;
            }
            if (changes.contains(Change.JOIN) && changes.contains(Change.LEAVE)) {
                throw doubt(column, "marks some rows as up and some as down");
            }
            if (answers.size() == 2 && EventCodes.isState(table.bareTitle(column))) {
                throw doubt(column, "has codes that may mean up and down, which --events join=1,leave=0 would explain");
            }
            if (answers.size() == 2 || changes.contains(Change.LEAVE)) {
                table.file()
                        .note("took the node of every row as up; if " + table.title(column)
                                + " says otherwise, give --columns event=" + table.option(column)
                                + " and its codes, as in --events join=1,leave=0");
            }
        }
    }
}
