package twosteps.suite.traces;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventOrderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,node,event / 0,a,up / 7,b,down / 7,b,up |  | b 0s-7s, a 0s-, b 7s- | online from the start
            time,node,event / 0,a,up / 7,a,up / 7,a,down |  | a 0s-7s | length zero
            time,node,event / 0,a,up / 7,a,down / 7,a,up |  | a 0s-7s, a 7s- |
            time,node,event / 0,a,up / 7,a,up / 7,a,down / 9,a,down |  | a 0s-7s, a 7s-9s |
            time,node,event / 0,a,up / 3,a,down / 7,a,down / 7,a,up |  | a 0s-3s, a 7s- | had left already
            time,node,event / 9,b,up / 7,a,up / 7,a,down / 0,a,up |  | a 0s-7s, a 7s-, b 9s- | newest event first
            time,node,event / 9,b,up / 7,a,down / 7,a,up / 0,a,up |  | a 0s-7s, a 7s-, b 9s- | newest event first
            """)
    void eventsOfOneInstantKeepTheFilesOrder(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,node,status / 0,a,up / 1,a,up / 2,a,down / 3,a,down / 4,a,up |  | a 0s-2s, a 4s- | keep its state
            time,node,is_up / 0,a,1 / 0,b,0 / 1,a,1 / 2,a,0 / 3,a,0 |  | a 0s-2s | 'is_up' as the event
            time,node,type,offline / 0,a,relay,no / 5,a,relay,yes |  | a 0s-5s | ignored 'type'
            """)
    void aRepeatedStateChangesNothing(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }
}
