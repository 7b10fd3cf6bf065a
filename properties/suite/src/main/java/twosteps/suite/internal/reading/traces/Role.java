package twosteps.suite.internal.reading.traces;

import java.util.List;
import java.util.stream.Stream;
import twosteps.suite.internal.reading.Column;

/** What a column of a trace can hold. */
public enum Role {
    NODE(Column.of(
            "node",
            "nodeid peer peerid machine machineid relay relayid hostid clientid",
            "nodename peername host hostname client user userid server fingerprint id name address addr ip ipaddress")),
    START(Column.of(
            "start",
            "starttime starttimestamp startts startdate started startedat sessionstart begin begintime upat"
                    + " join joined jointime joinedat arrival arrivaltime connectedat login",
            "up connected",
            "from since online uptime firstseen")),
    END(Column.of(
            "end",
            "endtime endtimestamp endts enddate ended endedat sessionend stop stoptime finish downat"
                    + " leave left leavetime leftat departure departuretime disconnectedat logout",
            "down disconnected",
            "to until offline downtime lastseen")),
    DURATION(Column.of("duration", "sessionlength sessionduration", "length")),
    TIME(Column.of(
            "time",
            "timestamp ts datetime eventtime",
            "t date when at snapshottime crawltime crawledat seenat seen",
            "snapshot crawl")),
    EVENT(Column.of("event", "eventtype action", "type state status kind", "nodestate nodestatus")),
    SNAPSHOT(new Column("snapshot", List.of(List.of("snapshotid", "crawlid")))),
    IGNORE(new Column("ignore", List.of()));

    /** The titles that say more than a flag beside them. */
    static final Column EVENT_PROPER = new Column("event", EVENT.column.titles().subList(0, 2));

    @SuppressWarnings("ImmutableEnumChecker") // A Column holds immutable lists.
    private final Column column;

    Role(Column column) {
        this.column = column;
    }

    Column column() {
        return column;
    }

    /** The columns in a value of {@code --columns}. Two roles take several, joined by a plus. */
    public List<String> parts(String value) {
        return this == NODE || this == IGNORE
                ? Stream.of(value.split("\\+", -1)).map(String::strip).toList()
                : List.of(value);
    }

    public String key() {
        return column.name();
    }
}
