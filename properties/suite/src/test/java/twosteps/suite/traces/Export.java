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
        ARCHIVE;

        boolean hasOpenSessions() {
            return this == SESSIONS || this == EVENTS;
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
                        .toList());
    }

    private String events(List<Span> spans) {
        String separator = any(",", ";", "\t");
        LongFunction<String> time = timeForm(separator);
        List<List<String>> rows = new ArrayList<>();
        for (Span span : spans) {
            rows.add(List.of(time.apply(span.start()), span.node(), any("join", "UP"), "x"));
            if (span.end() != Span.OPEN) {
                rows.add(List.of(time.apply(span.end()), span.node(), any("leave", "Down"), ""));
            }
        }
        return table(
                separator,
                List.of(any("time", "timestamp"), any("node", "Peer ID"), any("event", "type"), "note"),
                rows);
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

    private String table(String separator, List<String> header, List<List<String>> rows) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
        Collections.shuffle(order, random);
        String form = any("%s", "\"%s\"", " %s ");
        List<String> lines = new ArrayList<>(List.of(any("", "# a comment", separator.repeat(3))));
        rows.forEach(row -> lines.add(line(row, order, form, separator)));
        String titles = line(header, order, form, separator);
        return any("", "Node start and end times\n\n", "# measured in 2025\n")
                + any(titles, titles.toUpperCase(Locale.ROOT)) + "\n" + shuffled(lines);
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
