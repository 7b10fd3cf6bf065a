package twosteps.suite.internal.reading.traces;

/**
 * Sessions in the order of their starts, none of them empty and none overlapping another of its node. Times count from
 * the first start.
 */
public final class Sessions {
    /** The end of a session that the trace never closes. */
    public static final long OPEN = Long.MAX_VALUE;

    private final long[] starts;
    private final long[] ends;
    private final String[] names;

    /** Takes the arrays over. */
    Sessions(long[] starts, long[] ends, String[] names) {
        this.starts = starts;
        this.ends = ends;
        this.names = names;
    }

    public int count() {
        return starts.length;
    }

    public long start(int session) {
        return starts[session];
    }

    /** Exclusive. */
    public long end(int session) {
        return ends[session];
    }

    public String nodeName(int session) {
        return names[session];
    }
}
