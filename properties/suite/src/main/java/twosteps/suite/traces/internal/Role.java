package twosteps.suite.traces.internal;

import twosteps.suite.files.internal.Column;

/** What a column of a trace can hold. */
public enum Role {
    NODE(Column.of(
            "node",
            "nodeid peer peerid machine machineid relay relayid hostid clientid",
            "nodename peername host hostname client user userid server fingerprint id name address ip")),
    START(Column.of(
            "start",
            "starttime starttimestamp startts startdate started startedat sessionstart begin begintime up upat"
                    + " join joined jointime joinedat arrival arrivaltime connected connectedat login",
            "from since online uptime firstseen")),
    END(Column.of(
            "end",
            "endtime endtimestamp endts enddate ended endedat sessionend stop stoptime finish down downat"
                    + " leave left leavetime leftat departure departuretime disconnected disconnectedat logout",
            "to until offline downtime lastseen")),
    DURATION(Column.of("duration", "sessionlength sessionduration", "length")),
    TIME(Column.of("time", "timestamp ts datetime eventtime", "t date when at")),
    EVENT(Column.of("event", "eventtype action", "type state status kind"));

    @SuppressWarnings("ImmutableEnumChecker") // A Column holds immutable lists.
    private final Column column;

    Role(Column column) {
        this.column = column;
    }

    Column column() {
        return column;
    }

    public String key() {
        return column.name();
    }
}
