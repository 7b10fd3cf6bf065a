package twosteps.suite.internal.reading.traces;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import twosteps.model.internal.Words;
import twosteps.suite.internal.reading.TextFile;

/** Pairs joins and leaves into sessions. Those of one node at one instant keep the file's order. */
final class EventPairing {
    private final TextFile file;
    private final NodeNames names;
    private final Events events;
    private final boolean areStates;
    private final boolean newestFirst;
    private final long earliest;
    private final SessionCollector sessions;
    private int onlineAtStart;
    private int repeatedLeaves;

    /** States are repeated as a matter of course, while a second join may start a session that overlaps the first. */
    EventPairing(TextFile file, NodeNames names, Events events, boolean areStates) {
        this.file = file;
        this.names = names;
        this.events = events;
        this.areStates = areStates;
        newestFirst = events.areNewestFirst();
        earliest = events.earliest();
        sessions = new SessionCollector(file, names);
    }

    Contents sessions() {
        if (newestFirst) {
            file.assume("took the log as written with the newest event first");
        }
        Groups byNode = events.byNode(names.count());
        for (int node = 0; node < names.count(); node++) {
            int[] own = inOrder(byNode.get(node));
            pair(node, areStates ? withoutRepeats(own) : own);
        }
        if (onlineAtStart > 0) {
            file.note("took " + Words.count(onlineAtStart, "node")
                    + " whose first event is a leave as online from the start");
        }
        if (repeatedLeaves > 0) {
            file.note("ignored " + Words.count(repeatedLeaves, "leave") + " of a node that had left already");
        }
        return sessions.finish("event log");
    }

    private int[] inOrder(int[] own) {
        if (!newestFirst) {
            IntArrays.stableSort(own, (one, other) -> Long.compare(events.time(one), events.time(other)));
            return own;
        }
        IntArrays.reverse(own);
        // Sorting a log backwards may or may not turn its ties round, so the one that changes the state comes first.
        for (int index = 1; index + 1 < own.length; index++) {
            if (events.time(own[index]) == events.time(own[index + 1])
                    && events.isUp(own[index]) == events.isUp(own[index - 1])) {
                IntArrays.reverse(own, index, index + 2);
            }
        }
        return own;
    }

    private int[] withoutRepeats(int[] own) {
        return IntStream.range(0, own.length)
                .filter(index -> index == 0 || events.isUp(own[index]) != events.isUp(own[index - 1]))
                .map(index -> own[index])
                .toArray();
    }

    /** A leave closes the latest join that is still open, and rather not one of its own instant. */
    private void pair(int node, int[] own) {
        IntArrayList open = new IntArrayList();
        for (int index = 0; index < own.length; index++) {
            long time = events.time(own[index]);
            if (events.isUp(own[index])) {
                open.add(index);
            } else if (!open.isEmpty()) {
                boolean isTied = open.size() > 1 && events.time(own[open.topInt()]) == time;
                sessions.add(node, events.time(own[open.removeInt(open.size() - (isTied ? 2 : 1))]), time);
            } else if (index > 0) {
                repeatedLeaves++;
            } else if (!areStates || time > earliest) {
                onlineAtStart++;
                sessions.add(node, earliest, time);
            }
        }
        closeAtNextLeave(node, own, open);
    }

    /** A join without a leave of its own was logged twice, or else starts a session that is still open. */
    private void closeAtNextLeave(int node, int[] own, IntArrayList ascendingJoins) {
        int next = 0;
        for (int index = 0; index < ascendingJoins.size(); index++) {
            int join = ascendingJoins.getInt(index);
            while (next < own.length && (next <= join || events.isUp(own[next]))) {
                next++;
            }
            sessions.add(node, events.time(own[join]), next < own.length ? events.time(own[next]) : Sessions.OPEN);
        }
    }
}
