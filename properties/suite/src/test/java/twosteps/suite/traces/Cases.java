package twosteps.suite.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twosteps.model.BadInputException;
import twosteps.suite.internal.reading.traces.Durations;

/** Small traces in one line each: " / " is a line break, and an apostrophe a double quote. */
final class Cases {
    private Cases() {}

    /** The options are those of the command line, without their dashes. */
    static Trace read(String text, String options) {
        TraceOptions given = TraceOptions.NONE;
        String[] words = options == null ? new String[0] : options.split(" ");
        for (int index = 0; index < words.length; index += 2) {
            given = switch (words[index]) {
                case "columns" -> given.withColumns(words[index + 1]);
                case "events" -> given.withEvents(words[index + 1]);
                case "component" -> given.withComponent(words[index + 1]);
                default -> given.withTimeUnit(words[index + 1]);
            };
        }
        return Span.read(text.replace(" / ", "\n").replace('\'', '"'), given);
    }

    /** Such as "a 0s-1m, b 30s-", where b's session is open. */
    static String sessions(Trace trace) {
        return IntStream.range(0, trace.sessions())
                .mapToObj(session -> trace.nodeName(session) + " " + Durations.format(trace.start(session)) + "-"
                        + trace.end(session).map(Durations::format).orElse(""))
                .collect(Collectors.joining(", "));
    }

    static void assertReads(String text, String options, String sessions, String told) {
        Trace trace = read(text, options);
        assertThat(sessions(trace)).isEqualTo(sessions);
        assertThat(trace.assumptions() + " " + trace.notes()).contains(told == null ? "took" : told);
    }

    static void assertRefused(String text, String options, String message) {
        assertThatThrownBy(() -> read(text, options))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
