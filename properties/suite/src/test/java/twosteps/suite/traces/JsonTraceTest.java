package twosteps.suite.traces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.suite.internal.reading.Limits;

class JsonTraceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'who':7,'at':0,'op':1} / {'who':'7','at':2,'op':0} | columns node=who,event=op events join=1,leave=0 unit h | 7 0s-2h | 'op' as the event
            [{'peer':{'id':'a'},'node':'x','start':0,'end':5}] | columns node=peer.id | a 0s-5s | 'peer.id' as the node
            {'ip':'h','port':1,'start':0} / {'ip':'h','port':2,'start':3,'end':5} |  | h:1 0s-, h:2 3s-5s |
            {'node':'a','sessions':[{'start':0,'end':5},{'start':7}]} / {'node':'b','sessions':[]} |  | a 0s-5s, a 7s- |
            {'time':0,'seen':['a']} / {'time':5,'seen':['b']} | columns node=seen | a 0s-5s, b 5s- | 2 snapshots
            {'name':'lab','start':0,'end':9,'all':[{'node':'a','start':0,'end':5}]} |  | a 0s-5s | the records in 'all'
            {'all':[{'p':{'n':'a'},'s':0,'e':5}]} | columns node=p.n,start=s,end=e | a 0s-5s | the records in 'all'
            // from the lab / {'node':'a','start':0,'end':5} |  | a 0s-5s |
            {'rows':[{'time':0,'node':'a'}],'more':[{'time':5,'node':'b'}]} |  | a 0s- | ignored what is in 'more'
            """)
    void theOptionsWorkOnFields(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{'node':'a','start':0,'end':5}, / {'node':'b','start':0,'e |  | line 2: the JSON is damaged or cut off
            [{'node':'a','start':0,'end':5} |  | cut off
            {'node':'a','start':0,'end':5} / 17 |  | line 2: '17' stands where a record should
            [{'node':'a','start':0,'end':5},{'start':0,'end':5}] |  | the field 'node' is empty, but should name a node (record 2)
            {'node':'a','start':0,'end':5,'end':6} |  | has the field 'end' twice
            {'node':'a','start':0,'end':5} / {'node':'b','start':0,'end':{'s':5}} |  | '{...}' is not a time
            {'node':'a','start':0,'end':5} | columns end=ended | no record has the field 'ended'
            {'time':0,'nodes':['a']} / {'time':5} |  | record 2 has no list 'nodes'
            {'a':1,'b':2} |  | only 'a,b'
            """)
    void aFaultIsNamedWithItsPlace(String text, String options, String message) {
        Cases.assertRefused(text, options, message);
    }

    @Test
    void anArrayOnOneLineMayBeLongerThanALine() {
        String record = "{'node':'n%d','start':0,'end':5,'note':'" + "é, ".repeat(400) + "'}";
        String text = IntStream.range(0, 4000).mapToObj(record::formatted).collect(Collectors.joining(",", "[", "]"));
        assertThat(text.length()).isGreaterThan(Limits.TRACE.lineLength());
        assertThat(Cases.read(text, null).nodes()).isEqualTo(4000);
    }

    @Test
    void aFieldThatMattersAndFirstAppearsLateMustBeGivenARole() {
        String text = "{'node':'a','start':0,'end':5}\n".repeat(1500) + "{'node':'a','start':5,'end':9,'online':false}";
        Cases.assertRefused(text, null, "the field 'online' first appears in record 1501");
        Cases.assertReads(text, "columns ignore=online", "a 0s-5s, a 5s-9s", "ignored 'online'");
    }

    @Test
    void aNameInBracketsIsNoJson() {
        Cases.assertReads("[::1]:80 1 0 5", null, "[::1]:80 0s-5s", null);
    }
}
