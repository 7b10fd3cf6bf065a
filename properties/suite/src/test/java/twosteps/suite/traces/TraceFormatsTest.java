package twosteps.suite.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.BadInputException;
import twosteps.suite.internal.reading.Saved;

class TraceFormatsTest {
    private static final String SESSIONS = "node,start,end\n";
    private static final String ARCHIVE = "event_id component_id node_id platform_id node_name event_type"
            + " event_start_time event_stop_time event_end_reason\n";
    private static final List<Span> ONE_MINUTE = List.of(new Span("a", 0, 60_000));

    @Property(seed = "1", tries = 400)
    void everyFormatInEveryFormGivesBackItsSessions(
            @ForAll Export.Format format, @ForAll Saved saved, @ForAll long seed) {
        Random random = new Random(seed);
        List<Span> spans = Span.random(random, format);
        Trace trace = Saved.asFile(saved.bytes(new Export(random).text(format, spans)), Trace::read);
        assertThat(Span.of(trace)).isEqualTo(spans);
        assertThat(trace.nodes())
                .isEqualTo(spans.stream().map(Span::node).distinct().count());
        assertThat(trace.notes()).isEmpty();
    }

    @Property(seed = "2", tries = 400)
    void aMangledTraceIsReadOrRefusedAsBadInput(@ForAll Export.Format format, @ForAll Saved saved, @ForAll long seed) {
        Random random = new Random(seed);
        String text = new Export(random).text(format, Span.random(random, format));
        byte[] bytes = Saved.mangled(saved.bytes(text), random);
        Throwable thrown = catchThrowable(() -> Saved.asFile(bytes, Trace::read));
        assertThat(thrown == null || thrown instanceof BadInputException)
                .as("%s", thrown)
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,Start (ms),End (ms)\na,1759276800000,1759276860000",
                "peerId,startUnixNs,endUnixNs\na,1759276800000000000,1759276860000000000",
                "node,start,duration_min\na,5,1",
                "id,node,start,end\n17,a,-3e1,30",
                "October\n# node start end\na 0 60",
                "node|start|end\na|2025-10-01 23:59|2025/10/02",
                "node,start,end\na,20251001T120000Z,2025-10-01 12:01:00 UTC",
                "node;start;end\na;1,250;61,250",
                "node\tstart\tend\na\t1,500\t61,5"
            })
    void titlesAndTimesAreReadAsTheyAreMeant(String text) {
        assertThat(Span.of(Span.read(text))).isEqualTo(ONE_MINUTE);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(SESSIONS + "a,0,5\n\nb,9,8\n", "line 4: the end '8' is before its start"),
                arguments(
                        SESSIONS + "a,01/02/2025 10:00,\n",
                        "line 2: dates such as '01/02/2025 10:00' could be read two ways"),
                arguments(SESSIONS + "a,2025-02-30,\n", "line 2: '2025-02-30' is not a time"),
                arguments(SESSIONS + "a,2025-02-03,5\n", "line 2: '5' is a number, but the first time is a date"),
                arguments(SESSIONS + "a,2025-02-03T10:00Z,2025-02-03T11:00\n", "is a date without a time zone, but"),
                arguments(SESSIONS + "a,0,\"1,200\"\n", "line 2: '1,200' could be read two ways"),
                arguments("node;start;end\na;900;1.200\n", "line 2: '1.200' could be read two ways"),
                arguments("node;start;end\na;0,5;1.200\n", "line 2: '1.200' has another decimal mark"),
                arguments("node;start;end\na;0;1.200.000\n", "line 2: '1.200.000' has thousands separators"),
                arguments(SESSIONS + "a,0,5,10,5\n", "line 2: the row has 5 cells"),
                arguments(
                        SESSIONS + "a,1759276800000,\n", "too large for seconds; say what they count with --time-unit"),
                arguments(SESSIONS + "a,0,2592000000\n", "span more than 30 years"),
                arguments("node,start_ms,end_ms\na,1.75928E+12,\n", "rounded by a spreadsheet"),
                arguments("node,start_s,end_s\na,0,1e99\n", "more than 30,000 years"),
                arguments(SESSIONS + ",0,5\n", "line 2: column 1 is empty"),
                arguments(SESSIONS + "a,0,5\n(1 row)\n", "line 3: column 2 is empty"),
                arguments("node,start,duration\na,9,-1\n", "line 2: the duration is '-1'"),
                arguments(SESSIONS, "no session"),
                arguments(SESSIONS + "a,45931.25,45944.5\n", "seconds or a spreadsheet's day numbers"),
                arguments(SESSIONS + "a,1,5\nTotal,1,5\n", "line 3: this looks like a row of totals"),
                arguments("time,node,event\n#REF!,a,up\n", "line 2: '#REF!' is not a time"),
                arguments("peer,relay,start,end\na,b,0,1\n", "choose with --columns node=TITLE"),
                arguments("time,node,event\n0,a,1\n", "line 2: the event '1' is unknown; say what each code means"),
                arguments("a 1 0 5\nb 2 0 5 7\n", "line 2: the count is '2', but the number of times after it is 3"),
                arguments(ARCHIVE + "0 0 1 1 a 2 0 5 NULL\n", "line 2: event_type is '2'"),
                arguments(ARCHIVE + "0 0 1 1 1 1 5 7\n", "line 2: the line has 8 of the header's 9 fields"),
                arguments("<nodes/>", "looks like XML"),
                arguments("round,action,node,via\n40,leave,1,\n", "line 1: 'round,action,node,via' is no header"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsNamedWithItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> Span.read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLogWithoutHeaderAsksForEachOptionThatItLacks() {
        String log = "0,a,0,x\n5000000,a,2,x\n60000000,a,1,x\n";
        TraceOptions columns = TraceOptions.NONE.withColumns("time=1, node=2, event=3");
        assertThatThrownBy(() -> Span.read(log)).hasMessageContainingAll("--columns", "--events", "--time-unit");
        assertThatThrownBy(() -> Span.read(log, columns)).hasMessageContainingAll("--events", "--time-unit");
        TraceOptions all = columns.withTimeUnit("microseconds").withEvents("join=0,leave=1,ignore=2");
        assertThat(Span.of(Span.read(log, all))).isEqualTo(ONE_MINUTE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wer,von,bis\na,0,60",
                "Oktober,,\nwer,von,bis\na,0,60",
                "# who came when\na,2025-10-01 12:00:00 UTC,2025-10-01 12:01:00 UTC"
            })
    void numberedColumnsWorkWithAndWithoutAHeader(String text) {
        TraceOptions options = TraceOptions.NONE.withColumns("node=1,start=2,end=3");
        assertThat(Span.of(Span.read(text, options))).isEqualTo(ONE_MINUTE);
    }

    @Test
    void aNamedColumnOverridesTheUsualTitleAndMustExist() {
        String text = "node,Relay Name,start,end,state\n1,a,0,60,up\n1,a,60,90,down\n";
        assertThat(Span.of(Span.read(text, TraceOptions.NONE.withColumns("node=relay_name,event=state"))))
                .isEqualTo(ONE_MINUTE);
        assertThatThrownBy(() -> Span.read(text, TraceOptions.NONE.withColumns("node=relais")))
                .hasMessageContaining("check the titles and numbers in --columns");
    }

    @Test
    void archiveNodesOfDifferentPlatformsStayApart() {
        Trace trace = Span.read(ARCHIVE + "0 0 1 1 NULL 1 0 5 NULL\n0 0 1 2 NULL 1 0 5 NULL\n");
        assertThat(trace.nodes()).isEqualTo(2);
        assertThat(trace.nodeName(0)).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "node", "node=", "nod=1", "node=0", "node=1,start=1", "node=1,node=2"})
    void aWrongColumnsOptionIsRefused(String text) {
        assertThatThrownBy(() -> TraceOptions.NONE.withColumns(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--columns");
    }

    @Test
    void aCodeWithTwoMeaningsAndAnUnknownUnitAreRefused() {
        assertThatThrownBy(() -> TraceOptions.NONE.withEvents("join=0,leave=0")).hasMessageContaining("'0' twice");
        assertThatThrownBy(() -> TraceOptions.NONE.withTimeUnit("ticks")).hasMessageContaining("choose from");
    }
}
