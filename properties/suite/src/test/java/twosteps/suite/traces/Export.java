package twosteps.suite.traces;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes sessions in a format, with habits that are drawn at random. */
final class Export {
    enum Format {
        SESSIONS,
        EVENTS,
        AVT,
        ARCHIVE,
        JSON_SESSIONS,
        JSON_EVENTS,
        SNAPSHOTS,
        JSON_SNAPSHOTS;

        /** A crawl cannot see a node leave and return between two snapshots. */
        boolean hasTouchingSessions() {
            return this != SNAPSHOTS && this != JSON_SNAPSHOTS;
        }

        boolean hasOpenSessions() {
            return this != AVT && this != ARCHIVE;
        }
    }

    private static final long EPOCH = 1_759_276_800_000L;

    private final Random random;

    Export(Random random) {
        this.random = random;
    }

    String text(Format format, List<Span> spans) {
        return switch (format) {
            case SESSIONS -> sessions(spans);
            case EVENTS -> events(spans);
            case AVT -> avt(spans);
            case ARCHIVE -> archive(spans);
            case JSON_SESSIONS ->
                json(spans.stream()
                        .map(span -> object(
                                "node",
                                quoted(span.node()),
                                "start",
                                seconds(EPOCH + span.start()),
                                "end",
                                span.end() == Span.OPEN ? any("null", "NaN", "\"\"") : seconds(EPOCH + span.end())))
                        .toList());
            case JSON_EVENTS ->
                json(Span.events(spans, random).stream()
                        .map(event -> object(
                                "peer_id",
                                quoted(event.node()),
                                "time",
                                quoted(Instant.ofEpochMilli(EPOCH + event.time())),
                                "online",
                                String.valueOf(event.isJoin())))
                        .toList());
            case SNAPSHOTS -> snapshots(spans);
            case JSON_SNAPSHOTS -> jsonSnapshots(spans);
        };
    }

    private String sessions(List<Span> spans) {
        String separator = any(",", ";", "\t");
        LongFunction<String> time = timeForm(separator);
        String open = any("", "NA", "NULL");
        return table(
                separator,
                List.of(any("node", "peer", "node_id"), any("start", "up", "Start time"), any("end", "down"), "note"),
                spans.stream()
                        .map(span -> List.of(
                                span.node(),
                                time.apply(span.start()),
                                span.end() == Span.OPEN ? open : time.apply(span.end()),
                                "x"))
                        .toList(),
                true);
    }

    private String events(List<Span> spans) {
        String separator = any(",", ";", "\t");
        LongFunction<String> time = timeForm(separator);
        return table(
                separator,
                List.of(any("time", "timestamp"), any("node", "Peer ID"), any("event", "type"), "note"),
                Span.events(spans, random).stream()
                        .map(event -> List.of(
                                time.apply(event.time()),
                                event.node(),
                                event.isJoin() ? any("join", "UP") : any("leave", "Down"),
                                any("x", "")))
                        .toList(),
                false);
    }

    private String snapshots(List<Span> spans) {
        String separator = any(",", ";", "\t");
        LongFunction<String> time = timeForm(separator);
        List<List<String>> rows = new ArrayList<>();
        Span.crawls(spans)
                .forEach((instant, nodes) -> (nodes.isEmpty() ? List.of("") : nodes)
                        .forEach(node -> rows.add(List.of(time.apply(instant), node, "x"))));
        return table(separator, List.of(any("time", "snapshot"), any("node", "relay"), "note"), rows, true);
    }

    private String jsonSnapshots(List<Span> spans) {
        String item = any("\"%s\"", "{\"id\": \"%s\", \"agent\": \"v1\"}");
        List<String> crawls = new ArrayList<>();
        Span.crawls(spans)
                .forEach((instant, nodes) -> crawls.add(object(
                        "time",
                        seconds(EPOCH + instant),
                        "peers",
                        nodes.stream().map(item::formatted).collect(Collectors.joining(",", "[", "]")))));
        Collections.shuffle(crawls, random);
        return json(crawls);
    }

    /** Names and values in turn, among fields that must be ignored. */
    private String object(String... parts) {
        List<String> fields = new ArrayList<>(
                List.of(any("\"note\": \"a, \\\"b\\\"\"", "\"extra\": {\"node\": \"other\", \"end\": [1, {}]}")));
        for (int index = 0; index < parts.length; index += 2) {
            fields.add(quoted(parts[index]) + ":" + parts[index + 1]);
        }
        Collections.shuffle(fields, random);
        return "{" + String.join(any(",", ",\n  "), fields) + "}";
    }

    private String json(List<String> records) {
        String array = "[" + String.join(any(",", "\n,\n"), records) + "]";
        return any(
                array,
                String.join("\n", records),
                "{\"name\": \"lab\", \"date\": \"2025-10-01\", \"data\": " + array + "}");
    }

    private static String quoted(Object text) {
        return "\"" + text + "\"";
    }

    private String avt(List<Span> spans) {
        List<String> lines = new ArrayList<>(List.of("never 0"));
        for (String node : spans.stream().map(Span::node).distinct().toList()) {
            List<String> own = spans.stream()
                    .filter(span -> span.node().equals(node))
                    .map(span -> seconds(span.start()) + gap() + seconds(span.end()))
                    .toList();
            lines.add(node + gap() + own.size() + gap() + String.join(gap(), own));
        }
        return any("", "# id count start end\n") + shuffled(lines);
    }

    private String archive(List<Span> spans) {
        List<String> lines = new ArrayList<>();
        String gap = gap();
        for (Span span : spans) {
            String node = String.join(gap, "0", "0", span.node().substring(4), "7", span.node());
            String end = seconds(EPOCH + span.end());
            lines.add(String.join(gap, node, "1", seconds(EPOCH + span.start()), end, "NULL"));
            lines.add(String.join(gap, node, "0", end, seconds(EPOCH + span.end() + 100), "3"));
        }
        lines.add(String.join(gap, "0 0 99 7 never 0 1759276800 1759276900 NULL".split(" ")));
        String header =
                "event_id component_id node_id platform_id node_name event_type event_start_time event_stop_time event_end_reason";
        return any("", "#", "# ") + header.replace(" ", gap()) + "\n" + shuffled(lines);
    }

    private String table(String separator, List<String> header, List<List<String>> rows, boolean shuffles) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
        Collections.shuffle(order, random);
        String form = any("%s", "\"%s\"", " %s ");
        List<String> lines = new ArrayList<>(
                rows.stream().map(row -> line(row, order, form, separator)).toList());
        lines.add(random.nextInt(lines.size()), any("", "# a comment", separator.repeat(3)));
        String titles = line(header, order, form, separator);
        return any("", "Node start and end times\n\n", "# measured in 2025\n")
                + any(titles, titles.toUpperCase(Locale.ROOT)) + "\n"
                + (shuffles ? shuffled(lines) : String.join("\n", lines));
    }

    private static String line(List<String> cells, List<Integer> order, String form, String separator) {
        return order.stream().map(cells::get).map(form::formatted).collect(Collectors.joining(separator));
    }

    private LongFunction<String> timeForm(String separator) {
        return switch (random.nextInt(4)) {
            case 0 -> millis -> Instant.ofEpochMilli(EPOCH + millis).toString();
            case 1 ->
                millis -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        Instant.ofEpochMilli(EPOCH + millis).atOffset(ZoneOffset.ofHours(random.nextInt(-5, 5))));
            case 2 -> millis -> seconds(EPOCH + millis);
            default -> millis -> seconds(millis).replace(".", separator.equals(",") ? "." : ",");
        };
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
    }

    private String shuffled(List<String> lines) {
        Collections.shuffle(lines, random);
        return String.join("\n", lines) + any("", "\n");
    }

    private String gap() {
        return any(" ", "\t", "  \t ", "\t\t");
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
