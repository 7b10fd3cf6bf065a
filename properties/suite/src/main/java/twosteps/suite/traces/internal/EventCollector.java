package twosteps.suite.traces.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import twosteps.suite.files.internal.TextFile;
import twosteps.suite.internal.Words;

/** Takes joins and leaves in any order, and pairs them into sessions. */
final class EventCollector {
    private static final int MOST_EVENTS = 2 * SessionCollector.MOST_SESSIONS;

    private final TextFile file;
    private final NodeNames names;
    private final SessionCollector sessions;
    private final IntArrayList nodes = new IntArrayList();
    private final LongArrayList times = new LongArrayList();
    private final BitSet isJoin = new BitSet();
    private long earliest = Long.MAX_VALUE;
    private int onlineAtStart;
    private int repeatedLeaves;

    EventCollector(TextFile file, NodeNames names) {
        this.file = file;
        this.names = names;
        sessions = new SessionCollector(file, names);
    }

    void add(int node, long time, Change change) {
        if (nodes.size() == MOST_EVENTS) {
            throw file.error(
                    "it has more than the limit of " + Words.count(MOST_EVENTS, "event") + "; use a part of it");
        }
        isJoin.set(nodes.size(), change == Change.JOIN);
        nodes.add(node);
        times.add(time);
        earliest = Math.min(earliest, time);
    }

    Contents finish() {
        Groups byNode = new Groups(nodes.size(), names.count(), nodes::getInt);
        for (int node = 0; node < names.count(); node++) {
            int[] own = byNode.get(node);
            pair(node, sortedTimes(own, true), sortedTimes(own, false));
        }
        return sessions.finish("event log", onlineAtStart, repeatedLeaves);
    }

    private long[] sortedTimes(int[] events, boolean ofJoins) {
        long[] found = new long[events.length];
        int count = 0;
        for (int event : events) {
            if (isJoin.get(event) == ofJoins) {
                found[count++] = times.getLong(event);
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    /** A leave closes the latest join that is still open. */
    private void pair(int node, long[] joins, long[] leaves) {
        LongArrayList open = new LongArrayList();
        int nextJoin = 0;
        for (int index = 0; index < leaves.length; index++) {
            long leave = leaves[index];
            boolean online = false;
            // A join at the time of the leave comes after it if the node is online, and before it if not.
            while (nextJoin < joins.length && (joins[nextJoin] < leave || (joins[nextJoin] == leave && !online))) {
                open.add(joins[nextJoin++]);
                online = true;
            }
            if (!open.isEmpty()) {
                sessions.add(node, open.popLong(), leave);
            } else if (index == 0) {
                onlineAtStart++;
                sessions.add(node, earliest, leave);
            } else {
                repeatedLeaves++;
            }
        }
        open.addElements(open.size(), joins, nextJoin, joins.length - nextJoin);
        closeAtNextLeave(node, open, leaves);
    }

    /** A join without a leave of its own was logged twice, or else starts a session that is still open. */
    private void closeAtNextLeave(int node, LongArrayList ascendingJoins, long[] leaves) {
        int next = 0;
        for (int index = 0; index < ascendingJoins.size(); index++) {
            long join = ascendingJoins.getLong(index);
            while (next < leaves.length && leaves[next] <= join) {
                next++;
            }
            sessions.add(node, join, next < leaves.length ? leaves[next] : Sessions.OPEN);
        }
    }
}
