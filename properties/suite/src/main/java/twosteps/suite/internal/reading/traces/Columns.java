package twosteps.suite.internal.reading.traces;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.suite.internal.reading.Column;
import twosteps.suite.internal.reading.Rows;

/** Finds the columns of a table: where the user says they are, and otherwise by their titles. */
final class Columns {
    private static final Column ADDRESS = Column.of("address", "addr ip ipaddress ipaddr ipv4 ipv6 host hostname");
    private static final Column PORT = Column.of("port", "tcpport udpport orport");

    private final List<String> titles;
    private final Hints hints;

    /** The titles without units, and blank where the user has given the column a role. */
    private final List<String> unclaimed;

    Columns(List<String> titles, Hints hints) {
        this.titles = titles;
        this.hints = hints;
        List<Integer> claimed = claimed();
        unclaimed = IntStream.range(0, titles.size())
                .mapToObj(place -> claimed.contains(place)
                        ? ""
                        : Title.of(titles.get(place)).name())
                .toList();
    }

    /** Every column that the user names, or −1 for one that is not there. */
    List<Integer> claimed() {
        return hints.columns().keySet().stream()
                .flatMap(role -> named(role).stream())
                .toList();
    }

    static boolean isNumber(String column) {
        return column.matches("\\d{1,6}");
    }

    /** Whether the titles are a header, with every column that the user names. */
    boolean areHeader() {
        return titles.size() >= (areSnapshots() ? 2 : 3) && claimed().stream().allMatch(this::holdsTitle);
    }

    /** Numbered columns fit any line, so a header is told from a row by its having no time there. */
    private boolean holdsTitle(int place) {
        return place >= 0 && place < titles.size() && !titles.get(place).matches("|[-+.]?\\d.*");
    }

    boolean areATrace() {
        return areSessions() || areEvents() || areSnapshots();
    }

    boolean areSessions() {
        return !isNamed(Role.TIME)
                && !isNamed(Role.SNAPSHOT)
                && has(Role.NODE)
                && has(Role.START)
                && (has(Role.END) || has(Role.DURATION))
                && !(has(Role.TIME) && isFlag(Role.START) && !has(Role.END));
    }

    boolean areEvents() {
        return has(Role.NODE) && has(Role.TIME) && !areSnapshots() && (has(Role.EVENT) || !flags().isEmpty());
    }

    boolean areSnapshots() {
        if (isNamed(Role.SNAPSHOT)) {
            return has(Role.NODE);
        }
        boolean saysNothingElse = has(Role.SNAPSHOT) || (!has(Role.EVENT) && flags().isEmpty());
        boolean hasIntervals =
                Stream.of(Role.START, Role.END, Role.DURATION).anyMatch(role -> has(role) && !isFlag(role));
        return has(Role.NODE) && has(Role.TIME) && saysNothingElse && (!hasIntervals || isNamed(Role.TIME));
    }

    /** Whether sessions are given by their length. Beside {@code start,duration}, a column {@code down} is a flag. */
    boolean giveLengths() {
        return isNamed(Role.DURATION)
                || !has(Role.END)
                || (has(Role.DURATION) && isFlag(Role.END) && !isFlag(Role.START));
    }

    boolean has(Role role) {
        return isNamed(role) || role.column().isIn(unclaimed);
    }

    boolean isNamed(Role role) {
        return hints.columns().containsKey(role);
    }

    /** A title such as {@code up} stands for a time in one table, and for yes or no in the next. */
    private boolean isFlag(Role role) {
        List<Integer> places = role.column().placesIn(unclaimed);
        return !isNamed(role) && !places.isEmpty() && flags().containsAll(places);
    }

    private List<Integer> flags() {
        return IntStream.range(0, titles.size())
                .filter(place -> EventCodes.isFlag(unclaimed.get(place)))
                .boxed()
                .toList();
    }

    int place(Role role, Rows rows) {
        if (isNamed(role)) {
            return named(role).get(0);
        }
        boolean byFlag = role == Role.EVENT && !flags().isEmpty() && !Role.EVENT_PROPER.isIn(unclaimed);
        Column column = byFlag
                ? new Column(
                        role.key(),
                        List.of(flags().stream()
                                .map(place -> Column.plain(unclaimed.get(place)))
                                .toList()))
                : role.column();
        return rows.layout().place(rows.file(), column, unclaimed, "choose with --columns " + role.key() + "=TITLE");
    }

    /** The columns that name a node together. An address needs its port, since nodes may share a machine. */
    List<Integer> node(Rows rows) {
        if (isNamed(Role.NODE)) {
            return named(Role.NODE);
        }
        int place = place(Role.NODE, rows);
        int port = ADDRESS.isIn(List.of(unclaimed.get(place)))
                ? rows.layout().place(rows.file(), PORT, unclaimed, "choose with --columns node=TITLE+TITLE")
                : -1;
        return port < 0 ? List.of(place) : List.of(place, port);
    }

    /** Whether a further column of this title could change how the table is read. */
    boolean wouldHeed(String title) {
        List<String> alone = List.of(Title.of(title).name());
        return EventCodes.isFlag(title)
                || EventCodes.isState(title)
                || (PORT.isIn(alone) && !isNamed(Role.NODE) && ADDRESS.isIn(unclaimed))
                || (areSessions() && Role.END.column().isIn(alone));
    }

    /** The unit in a column's title, or else the user's. */
    Optional<Unit> unit(int place) {
        return place < titles.size() ? Title.of(titles.get(place)).unit().or(hints::unit) : hints.unit();
    }

    /** The places that the user gives for a role. */
    List<Integer> named(Role role) {
        String column = hints.columns().get(role);
        if (column == null) {
            return List.of();
        }
        return titles.contains(column) && !isNumber(column)
                ? List.of(titles.indexOf(column))
                : role.parts(column).stream().map(this::placeOf).toList();
    }

    private int placeOf(String column) {
        return isNumber(column)
                ? Integer.parseInt(column) - 1
                : titles.stream().map(Column::plain).toList().indexOf(Column.plain(column));
    }
}
