package twosteps.suite.traces;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTimesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,start,end / a,20230227,20230302 |  | a 0s-3d | as dates
            node,start,end / a,2023022723,2023022801 |  | a 0s-2h | as dates
            node,start,end / a,202302272359,20230228000030 |  | a 0s-1m30s | as dates
            node,start,end / a,202312,202401 |  | a 0s-31d | as dates
            node,start,end / a,20230227,20230302.0 / b,20230228, |  | a 0s-3d, b 1d- | as dates
            node,start,end / a,20230227_2300,20230228 01:00:00 |  | a 0s-2h | UTC
            time,node,event / 19991231,a,up / 20000101,a,down |  | a 0s-1d | as dates
            node,start,end / a,20230227,20230302 | unit s | a 0s-1m15s | look like dates
            node,start,end / a,20230200,20230302 |  | a 0s-1m42s | as seconds
            """)
    void numbersThatAreDatesAreReadAsDates(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,start,end / a,2023-03-01,9999-12-31 |  | a 0s- | '9999-12-31' on line 2
            node,start,end / a,2023-03-01T00:00Z,2999-01-01 |  | a 0s- | still open
            node,start,end / a,2023-03-01,2038-01-19 03:14:07 |  | a 0s- | still open
            node,start,end / a,2023-03-01,1969-12-31 19:00:00 |  | a 0s- | still open
            node,start,end / a,2023-03-01T00:00Z,0001-01-01T00:00:00Z |  | a 0s- | still open
            node,start,end / a,2023-03-01,0000-00-00 00:00:00 |  | a 0s- | still open
            node,start,end / a,2023-03-01,0 |  | a 0s- | still open
            node,start,end / a,20230301,99991231 / b,20230302,99999999 |  | a 0s-, b 1d- | 2 sessions as still open
            node,start,end / a,1680000000,2147483647 / b,1680000001,253402300799 |  | a 0s-, b 1s- | 2 sessions as still open
            node,start_us,end_us / a,5,9223372036854775807 |  | a 0s- | still open
            node,start,duration / a,5,4294967295 |  | a 0s- | still open
            time,node,event / 2023-03-01,a,up / 9999-12-31,a,down |  | a 0s- | still open
            node,start,end / a,0,0 / b,5,0 / c,6,-1 |  | a 0s-, b 5s-, c 6s- | 3 sessions as still open
            node,start,end / a,0,0 / b,-5,0 |  | b 0s-5s | length zero
            node,start_ms,end_ms / a,0,99999999 |  | a 0s-1d3h46m39.999s |
            node,start,end / a,1970-01-01 00:00,1970-01-01 02:00 |  | a 0s-2h |
            node,start,end / a,2023-03-01,2063-03-01 |  | a 0s-14610d | more than 30 years
            """)
    void aPlaceholderLeavesTheSessionOpen(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,start,end / a,NULL,30 / b,10,20 / c,, |  | b 0s-10s, a 0s-20s, c 0s- | 2 sessions as online from the start
            node,start,end / a,,5 / b,10,20 |  | a 0s-1s, b 6s-16s | online from the start
            node,start,end / a,0,1680000030 / b,1680000010,1680000020 |  | b 0s-10s, a 0s-20s | '0' on line 2
            node,start,end / a,1970-01-01,2023-03-03 / b,2023-03-01, |  | a 0s-2d, b 0s- | online from the start
            node,start,end / a,-infinity,infinity / b,2023-03-01,2023-03-02 |  | b 0s-1d, a 0s- | online from the start
            """)
    void anUnknownStartIsTheStartOfTheTrace(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "26:30:00",
                "1 day 02:30:00",
                "1 day, 2:30:00",
                "1 days 02:30:00.000000",
                "1.02:30:00",
                "1-02:30:00",
                "+01 02:30:00",
                "P1DT2H30M",
                "P0Y0M1DT2H30M0S",
                "PT26.5H",
                "26h30m0s",
                "@ 1 day 2 hours 30 mins"
            })
    void aDurationIsReadHoweverItIsWritten(String duration) {
        Cases.assertReads("node;start;duration / a;5;" + duration, null, "a 0s-1d2h30m", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,start,duration_h / a,5,1:20 |  | a 0s-1h20m |
            node,start,duration_min / a,5,1:20 |  | a 0s-1m20s |
            """)
    void aUnitSaysWhatAShortClockStartsWith(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,start,end / a,20230227,20230230 |  | or give --time-unit if all are numbers
            node,start,end / a,20230230,20230301 / b,20230301,20230302 |  | most of its times look like dates
            node,start,duration / a,5,1:20 |  | --time-unit h or m
            node,start,duration / a,5,P1M |  | a length such as
            node,start,duration / a,5,2 mons |  | a length such as
            node,start,duration / a,,20 |  | a duration but no start
            node,start,end / a,, |  | no session has a start or an end
            """)
    void aDoubtfulTimeIsRefusedWithItsFix(String text, String options, String message) {
        Cases.assertRefused(text, options, message);
    }
}
