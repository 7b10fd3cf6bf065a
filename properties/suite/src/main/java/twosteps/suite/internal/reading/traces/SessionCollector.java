package twosteps.suite.internal.reading.traces;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import twosteps.model.internal.Words;
import twosteps.suite.internal.reading.TextFile;

/** Takes sessions in any order, drops the empty ones, merges those that overlap, and sorts the rest. */
final class SessionCollector {
    static final int MOST_SESSIONS = 20_000_000;

    /** The start of a session that began before the trace. */
    static final long BEFORE = Long.MIN_VALUE;

    private static final long ABSORBED = Long.MIN_VALUE;
    private static final long SECOND = 1_000_000;

    private final TextFile file;
    private final NodeNames names;
    private final IntArrayList nodes = new IntArrayList();
    private final LongArrayList starts = new LongArrayList();
    private final LongArrayList ends = new LongArrayList();
    private int dropped;

    SessionCollector(TextFile file, NodeNames names) {
        this.file = file;
        this.names = names;
    }

    void add(int node, long start, long end) {
        // A session from 0 to 0 waits, since 0 may turn out to mean that it is still open.
        if (start == end && end != 0) {
            dropped++;
            return;
        }
        if (nodes.size() == MOST_SESSIONS) {
            throw file.error(
                    "it has more than the limit of " + Words.count(MOST_SESSIONS, "session") + "; use a part of it");
        }
        nodes.add(node);
        starts.add(start);
        ends.add(end);
    }

    /** How many of the sessions so far have an end. */
    int closed() {
        return dropped
                + (int) ends.longStream().filter(end -> end != Sessions.OPEN).count();
    }

    void replaceStarts(LongUnaryOperator replacement) {
        starts.replaceAll(replacement);
    }

    /** Returns how many they are. A session that starts at a negative time may well end at 0. */
    int openThoseEndingAtZero() {
        int opened = 0;
        for (int session = 0; session < ends.size(); session++) {
            if (ends.getLong(session) == 0 && (starts.getLong(session) == 0 || starts.getLong(session) == BEFORE)) {
                ends.set(session, Sessions.OPEN);
                opened++;
            }
        }
        return opened;
    }

    Contents finish(String format) {
        long origin = origin();
        replaceStarts(start -> start == BEFORE ? origin : start);
        int empty = 0;
        for (int session = 0; session < ends.size(); session++) {
            if (starts.getLong(session) == ends.getLong(session)) {
                ends.set(session, ABSORBED);
                empty++;
            }
        }
        if (nodes.size() == empty) {
            throw file.error("it has no session in which a node is online");
        }
        Groups byNode = new Groups(
                nodes.size(), names.count(), session -> ends.getLong(session) == ABSORBED ? -1 : nodes.getInt(session));
        int everOnline = 0;
        for (int node = 0; node < names.count(); node++) {
            int[] own = byNode.get(node);
            everOnline += own.length > 0 ? 1 : 0;
            mergeOverlaps(own);
        }
        names.noteLookalikes();
        Sessions sessions = sorted();
        int merged = nodes.size() - empty - sessions.count();
        return new Contents(format, sessions, everOnline, merged, dropped + empty);
    }

    /** The first known start. If a session has ended by then, the trace begins a second before, so as not to lose it. */
    private long origin() {
        long firstStart =
                starts.longStream().filter(start -> start != BEFORE).min().orElse(Sessions.OPEN);
        long firstEnd = IntStream.range(0, ends.size())
                .filter(session -> starts.getLong(session) == BEFORE)
                .mapToLong(ends::getLong)
                .min()
                .orElse(Sessions.OPEN);
        if (firstStart == Sessions.OPEN && firstEnd == Sessions.OPEN && !ends.isEmpty()) {
            throw file.error("no session has a start or an end; check that the times are in the columns for them");
        }
        return firstEnd <= firstStart ? firstEnd - SECOND : firstStart;
    }

    /** Sessions that only touch stay apart: the node has left and come back. */
    private void mergeOverlaps(int[] ofOneNode) {
        IntArrays.unstableSort(ofOneNode, (one, other) -> Long.compare(starts.getLong(one), starts.getLong(other)));
        int current = -1;
        for (int next : ofOneNode) {
            if (current >= 0 && starts.getLong(next) < ends.getLong(current)) {
                ends.set(current, Math.max(ends.getLong(current), ends.getLong(next)));
                ends.set(next, ABSORBED);
            } else {
                current = next;
            }
        }
    }

    /** By start, end and name, so that the order of the file's rows changes nothing. */
    private Sessions sorted() {
        int[] order = IntStream.range(0, nodes.size())
                .filter(session -> ends.getLong(session) != ABSORBED)
                .toArray();
        LongArrays.radixSortIndirect(order, starts.elements(), ends.elements(), 0, order.length, false);
        long origin = starts.getLong(order[0]);
        long[] from = new long[order.length];
        long[] to = new long[order.length];
        String[] who = new String[order.length];
        Arrays.setAll(from, place -> starts.getLong(order[place]) - origin);
        Arrays.setAll(
                to,
                place -> ends.getLong(order[place]) == Sessions.OPEN
                        ? Sessions.OPEN
                        : ends.getLong(order[place]) - origin);
        Arrays.setAll(who, place -> names.name(nodes.getInt(order[place])));
        int firstTied = 0;
        for (int place = 1; place <= order.length; place++) {
            if (place == order.length || from[place] != from[firstTied] || to[place] != to[firstTied]) {
                Arrays.sort(who, firstTied, place);
                firstTied = place;
            }
        }
        return new Sessions(from, to, who);
    }
}
