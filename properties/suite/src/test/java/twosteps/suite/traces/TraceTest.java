package twosteps.suite.traces;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void overlapsAreMergedAndEmptySessionsDroppedWithACountOfEach() {
        Trace trace = Span.read("node,start,end\na,2,3\na,0,5\na,4,8\na,8,9\nb,1,1\n");
        assertThat(Span.of(trace)).containsExactly(new Span("a", 0, 8000), new Span("a", 8000, 9000));
        assertThat(trace.nodes()).isEqualTo(1);
        assertThat(trace.notes()).containsExactly("merged 2 overlapping sessions", "dropped 1 session of length zero");
    }

    @Test
    void aLogOfOverlappingSessionsMergesLikeTheirTable() {
        Trace trace = Span.read("time,node,event\n0,a,up\n2,a,up\n3,a,down\n5,a,down\n7,a,up\n7,a,down\n");
        assertThat(Span.of(trace)).containsExactly(new Span("a", 0, 5000));
        assertThat(List.of(trace.merged(), trace.dropped())).containsExactly(1, 1);
    }

    @Test
    void aRepeatedJoinDoesNotKeepANodeOnlineForEver() {
        Trace trace = Span.read("time,node,event\n0,a,up\n1,a,up\n3,a,down\n5,a,up\n6,a,down\n");
        assertThat(Span.of(trace)).containsExactly(new Span("a", 0, 3000), new Span("a", 5000, 6000));
    }

    @Test
    void aNodeThatLeavesFirstWasOnlineFromTheStartAndASecondLeaveIsIgnored() {
        Trace trace = Span.read("time,node,event\n10,a,up\n13,b,down\n14,b,down\n");
        assertThat(Span.of(trace)).containsExactly(new Span("b", 0, 3000), new Span("a", 0, Span.OPEN));
        assertThat(trace.notes())
                .containsExactly(
                        "took 1 node whose first event is a leave as online from the start",
                        "ignored 1 leave of a node that had left already");
    }

    @Test
    void sessionLengthsLeaveOutOpenSessions() {
        Trace trace = Span.read("node,start,end\na,0,1\nb,0,30\nc,5,7\nd,40,\n");
        assertThat(trace.sessionLength(0)).contains(Duration.ofSeconds(1));
        assertThat(trace.sessionLength(0.5)).contains(Duration.ofSeconds(2));
        assertThat(trace.sessionLength(1)).contains(Duration.ofSeconds(30));
        assertThat(trace.openSessions()).isEqualTo(1);
        assertThat(trace.length()).hasSeconds(40);
        assertThat(Span.read("node,start,end\na,0,\n").sessionLength(0.5)).isEmpty();
    }

    @Property(seed = "1", tries = 100)
    void thePopulationIsTheNumberOfSessionsThatCoverAnInstant(@ForAll long seed) {
        Random random = new Random(seed);
        List<Span> spans = Span.random(random, Export.Format.SESSIONS);
        Trace trace = Span.read(new Export(random).text(Export.Format.SESSIONS, spans));
        long most = 0;
        for (long millis = 0; millis <= trace.length().toMillis(); millis += 250) {
            long time = millis;
            long online = spans.stream().filter(span -> span.covers(time)).count();
            assertThat(trace.online(Duration.ofMillis(time))).isEqualTo(online);
            most = Math.max(most, online);
        }
        assertThat(trace.maxOnline()).isEqualTo(most);
    }
}
