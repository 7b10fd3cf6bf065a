package twosteps.suite.traces;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import twosteps.suite.internal.reading.Saved;

/** A session as the tests know it, in milliseconds. */
record Span(String node, long start, long end) {
    static final long OPEN = Long.MAX_VALUE;

    static Trace read(String text) {
        return read(text, TraceOptions.NONE);
    }

    static Trace read(String text, TraceOptions options) {
        return Saved.asFile(Saved.PLAIN.bytes(text), file -> Trace.read(file, options));
    }

    static List<Span> of(Trace trace) {
        return IntStream.range(0, trace.sessions())
                .mapToObj(session -> new Span(
                        trace.nodeName(session),
                        trace.start(session).toMillis(),
                        trace.end(session).map(Duration::toMillis).orElse(OPEN)))
                .toList();
    }

    /** Sessions from time 0 on, in a trace's order. A coarse grid makes them touch and tie. */
    static List<Span> random(Random random, Export.Format format) {
        boolean mayBeOpen = format.hasOpenSessions();
        List<Span> spans = new ArrayList<>();
        for (int node = random.nextInt(8); node >= 0; node--) {
            long time = node == 0 ? 0 : 500L * random.nextInt(20);
            for (int left = random.nextInt(4); left >= 0; left--) {
                long end = time + 500L * (1 + random.nextInt(20));
                spans.add(new Span("nœud" + node, time, left == 0 && mayBeOpen && random.nextBoolean() ? OPEN : end));
                time = end + 500L * random.nextInt(format.hasTouchingSessions() ? 0 : 1, 3);
            }
        }
        spans.sort(Comparator.comparingLong(Span::start)
                .thenComparingLong(Span::end)
                .thenComparing(Span::node));
        return spans;
    }

    record Event(String node, long time, boolean isJoin) {}

    /** In any order of instants. Within one, a node leaves before it returns. */
    static List<Event> events(List<Span> spans, Random random) {
        Map<Long, List<Event>> byTime = new TreeMap<>();
        for (Span span : spans) {
            byTime.computeIfAbsent(span.start, time -> new ArrayList<>()).add(new Event(span.node, span.start, true));
            byTime.computeIfAbsent(span.end, time -> new ArrayList<>()).add(new Event(span.node, span.end, false));
        }
        byTime.remove(OPEN);
        List<List<Event>> instants = new ArrayList<>(byTime.values());
        Collections.shuffle(instants, random);
        return instants.stream().flatMap(List::stream).toList();
    }

    /** Who is online at each point of the grid, up to the last change. */
    static Map<Long, List<String>> crawls(List<Span> spans) {
        long last = spans.stream()
                .mapToLong(span -> span.end == OPEN ? span.start : span.end)
                .max()
                .orElseThrow();
        Map<Long, List<String>> crawls = new TreeMap<>();
        LongStream.rangeClosed(0, last / 500)
                .map(step -> 500 * step)
                .forEach(time -> crawls.put(
                        time,
                        spans.stream()
                                .filter(span -> span.covers(time))
                                .map(Span::node)
                                .toList()));
        return crawls;
    }

    boolean covers(long time) {
        return start <= time && time < end;
    }
}
