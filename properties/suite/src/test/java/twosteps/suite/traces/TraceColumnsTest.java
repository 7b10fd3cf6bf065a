package twosteps.suite.traces;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,start,end,Is Online / a,0,5,TRUE / a,5,9,FALSE |  | a 0s-5s | left out 1 row
            node,start,end,alive / a,0,5,1.0e+00 / a,5,9,0.0 |  | a 0s-5s | left out 1 row
            node,start,end,reachable / a,5,9,f / a,0,5,t |  | a 0s-5s | 'reachable' as saying whether
            node,start_time,end_time,up / a,0,5,yes / a,5,9,no |  | a 0s-5s | left out 1 row
            node,start,duration,down / a,0,5,0 / a,5,4,1 |  | a 0s-5s | left out 1 row
            node,start,end,state / a,0,5,available / a,5,9,unavailable |  | a 0s-5s | left out 1 row
            node,start,end,ok / a,0,5,1 / a,5,9,0 | columns event=ok events join=1,leave=0 | a 0s-5s | left out 1 row
            node,start,end,ok / a,0,5,1 / a,5,9,0 |  | a 0s-5s, a 5s-9s | if 'ok' says otherwise
            node,start,end,up / a,0,5,4096 / a,5,9,0 / a,9,10,1 / b,9,10,77 / c,9,10,512 |  | a 0s-5s, a 5s-9s, a 9s-10s, b 9s-10s, c 9s-10s | ignored 'up'
            node,start,end,active / a,0,5,0 / a,5,,1 | columns ignore=active | a 0s-5s, a 5s- | ignored 'active'
            """)
    void rowsThatAreDownAreLeftOut(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ip,port,start,end / h,1,0,5 / h,2,3,9 |  | h:1 0s-5s, h:2 3s-9s | 'ip' with 'port' as the node
            ip,port,start,end / h,1,0,5 / h,2,3,9 | columns node=ip | h 0s-9s | ignored 'port'
            peer,port,start,end / p,1,0,5 / p,2,3,9 |  | p 0s-9s | --columns node=peer+TITLE
            rack,slot,start,end / 1:2,3,0,5 / 1,2:3,3,9 | columns node=rack+slot | 1:2:3 0s-5s, 1:2:3 3s-9s |
            node,start,end / Elm,0,5 / ELM.,6,9 |  | Elm 0s-5s, ELM. 6s-9s | spell them alike
            r,7,0,5 / r,8,3,9 | columns node=1+2,start=3,end=4 unit s | r:7 0s-5s, r:8 3s-9s |
            node,start,end / Zoe\u0308,0,5 / Zo\u00EB,6,9 / \uFF3Ao\u00EB\u200B,10,11 |  | Zoë 0s-5s, Zoë 6s-9s, Zoë 10s-11s | Unicode form
            component_id,node_id,event_type,event_start_time,event_end_time / 4,n,1,0,5 / 4,n,0,5,9 / 6,n,1,0,9 | component 4 | n 0s-5s | component '4'
            component_id,node_id,event_type,event_start_time,event_end_time / 4,n,1,0,5 / 6,m,1,0,9 |  | n 0s-5s, m 0s-9s |
            """)
    void aNodeIsKnownByAllThatNamesIt(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,node / 0,a / 0,b / 5,b / 9,a / 9,b |  | a 0s-5s, b 0s-, a 9s- | 3 snapshots
            time,node / 0,a / 5, / 9,a |  | a 0s-5s, a 9s- | 3 snapshots
            crawl_id,time,node / x,1,a / x,0,b / y,11,b / y,10,c |  | a 0s-10s, b 0s-, c 10s- | 'crawl_id' as the snapshot
            time,node,online / 0,a,1 / 0,b,1 / 0,c,1 / 5,b,0 / 5,c,1 | columns snapshot=time | a 0s-5s, b 0s-5s, c 0s- | left out 1 row
            """)
    void aCrawlKeepsANodeUntilOneMissesIt(String text, String options, String sessions, String told) {
        Cases.assertReads(text, options, sessions, told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,start,end,phase / a,0,5,up / a,5,9,down |  | give --columns event=4
            node,start,end,online / a,0,5,? / a,5,9,0 / b,0,9,1 |  | give --columns event=4
            node,start,end,status / a,0,5,1 / a,5,9,0 |  | --events join=1,leave=0
            node,start,end,active / a,0,5,0 / a,5,,1 |  | or the sessions that are still open
            node,start,end,state / a,0,5,down |  | marks no row as up
            node,start,end,alive,online / a,0,5,1,0 |  | choose with --columns event=TITLE
            time,node,change / 0,a,join / 5,a,leave |  | give --columns event=3
            time,node / 0,a / 1,b / 2,c / 10,a / 11,b / 12,c |  | --columns snapshot=TITLE
            time,node,duration / 0,a,5 |  | is no header
            component_id,node_id,event_type,event_start_time,event_end_time / 4,n,0,5,9 / 6,n,1,0,9 |  | choose one, as in --component 4
            component_id,node_id,event_type,event_start_time,event_end_time / 4,n,1,5,9 | component 5 | such as '4'
            node,component,start,end / n,cpu,0,5 / n,disk,0,9 |  | as in --component cpu
            node,start,end / a,0,5 | component 5 | leave out --component
            """)
    void aTableThatCouldBeReadInTwoWaysIsRefusedWithItsFix(String text, String options, String message) {
        Cases.assertRefused(text, options, message);
    }
}
