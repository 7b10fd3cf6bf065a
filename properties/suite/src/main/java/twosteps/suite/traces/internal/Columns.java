package twosteps.suite.traces.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twosteps.suite.files.internal.Column;
import twosteps.suite.files.internal.Layout;
import twosteps.suite.files.internal.TextFile;

/** Finds the columns of a table: where the user says they are, and otherwise by their titles. */
final class Columns {
    private final List<String> titles;
    private final Hints hints;

    /** The titles without units, and blank where the user has given the column a role. */
    private final List<String> unclaimed;

    Columns(List<String> titles, Hints hints) {
        this.titles = titles;
        this.hints = hints;
        List<Integer> claimed =
                hints.columns().values().stream().map(this::named).toList();
        unclaimed = IntStream.range(0, titles.size())
                .mapToObj(place -> claimed.contains(place)
                        ? ""
                        : Title.of(titles.get(place)).name())
                .toList();
    }

    static boolean isNumber(String column) {
        return column.matches("\\d{1,6}");
    }

    /** Whether the titles are those of a trace, with every column that the user names. */
    boolean areHeader() {
        return titles.size() >= 3
                && hints.columns().values().stream().map(this::named).allMatch(this::holdsTitle)
                && (areSessions() || areEvents());
    }

    /** Numbered columns fit any line, so a header is told from a row by its having no time there. */
    private boolean holdsTitle(int place) {
        return place >= 0 && place < titles.size() && !titles.get(place).matches("|[-+.]?\\d.*");
    }

    boolean areSessions() {
        return !hints.columns().containsKey(Role.TIME)
                && has(Role.NODE)
                && has(Role.START)
                && (has(Role.END) || has(Role.DURATION));
    }

    boolean areEvents() {
        return has(Role.NODE) && has(Role.TIME) && has(Role.EVENT);
    }

    boolean has(Role role) {
        return hints.columns().containsKey(role) || role.column().isIn(unclaimed);
    }

    /** The columns that a role could be, by their titles alone. */
    List<Integer> candidates(Role role) {
        return role.column().placesIn(unclaimed);
    }

    int place(Role role, TextFile file, Layout layout) {
        String column = hints.columns().get(role);
        return column != null
                ? named(column)
                : layout.place(file, role.column(), unclaimed, "choose with --columns " + role.key() + "=TITLE");
    }

    /** The unit in a column's title, or else the user's. */
    Optional<Unit> unit(int place) {
        return place < titles.size() ? Title.of(titles.get(place)).unit().or(hints::unit) : hints.unit();
    }

    private int named(String column) {
        return isNumber(column)
                ? Integer.parseInt(column) - 1
                : titles.stream().map(Column::plain).toList().indexOf(Column.plain(column));
    }
}
