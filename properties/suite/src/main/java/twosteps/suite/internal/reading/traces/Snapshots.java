package twosteps.suite.internal.reading.traces;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Optional;
import twosteps.model.internal.Words;

/** Crawls, with a row for each node that one found. A node is online from a snapshot that lists it until the first that does not. */
final class Snapshots {
    /** More departures than this for each node that stays are not churn, but times that differ within a crawl. */
    private static final int MOST_LIKELY_DEPARTURES = 4;

    private final TraceTable table;
    private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();

    /** For each snapshot, its earliest time. */
    private final LongArrayList times = new LongArrayList();

    /** Their time is the number of their snapshot. */
    private final Events listings;

    private long stays;

    private Snapshots(TraceTable table) {
        this.table = table;
        listings = new Events(table.file());
    }

    static Contents read(TraceTable table) {
        Snapshots snapshots = new Snapshots(table);
        snapshots.collect();
        return snapshots.sessions();
    }

    private void collect() {
        Columns columns = table.columns();
        int id = columns.has(Role.SNAPSHOT) ? table.take(Role.SNAPSHOT) : -1;
        int time = columns.has(Role.TIME) ? table.take(Role.TIME) : id;
        Optional<Unit> unit = columns.unit(time);
        UpOrDown state = new UpOrDown(table);
        table.forEach(row -> {
            long micros = table.clock().time(row, time, unit);
            if (id >= 0 && row.lacks(id)) {
                throw table.file().error(row.line(), table.title(id) + " is empty, but should name a snapshot");
            }
            int snapshot = numbers.computeIfAbsent(row.cell(id < 0 ? time : id), first -> times.size());
            if (snapshot == times.size()) {
                times.add(micros);
            }
            times.set(snapshot, Math.min(micros, times.getLong(snapshot)));
            // A row without a node stands for a crawl that found none.
            if (!table.lacksNode(row) && state.isUp(row)) {
                listings.add(table.node(row), snapshot, true);
            }
        });
        table.clock().finish();
        state.finish(listings.count());
    }

    private Contents sessions() {
        long[] instants = times.longStream().sorted().distinct().toArray();
        int[] ranks = times.longStream()
                .mapToInt(time -> Arrays.binarySearch(instants, time))
                .toArray();
        SessionCollector sessions = new SessionCollector(table.file(), table.names());
        Groups byNode = listings.byNode(table.names().count());
        for (int node = 0; node < table.names().count(); node++) {
            int[] listed = byNode.get(node);
            Arrays.setAll(listed, index -> ranks[(int) listings.time(listed[index])]);
            Arrays.sort(listed);
            addRuns(sessions, node, listed, instants);
        }
        if (!table.columns().has(Role.SNAPSHOT) && sessions.closed() > MOST_LIKELY_DEPARTURES * (stays + 1)) {
            throw table.file()
                    .error("it reads like crawls, but hardly a node is listed at two times in a row. Give all rows of a"
                            + " crawl one time, or name the column that tells the crawls apart with --columns snapshot=TITLE."
                            + " If the rows are events, add --columns event=TITLE instead");
        }
        table.file()
                .assume("took the rows as " + Words.count(instants.length, "snapshot")
                        + ": a node is online from one that lists it until the first that does not");
        return sessions.finish("crawl snapshots");
    }

    private void addRuns(SessionCollector sessions, int node, int[] listed, long[] instants) {
        int first = 0;
        for (int index = 0; index < listed.length; index++) {
            int next = listed[index] + 1;
            if (index + 1 == listed.length || listed[index + 1] > next) {
                sessions.add(node, instants[listed[first]], next < instants.length ? instants[next] : Sessions.OPEN);
                stays += listed[index] - listed[first];
                first = index + 1;
            }
        }
    }
}
