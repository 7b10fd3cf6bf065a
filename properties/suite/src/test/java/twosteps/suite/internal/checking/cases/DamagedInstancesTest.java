package twosteps.suite.internal.checking.cases;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.BadInputException;
import twosteps.suite.verdicts.Reading;

class DamagedInstancesTest {
    private static final String SWAP = "{'kind':'draws','urn':[0,1],'draws':2}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    na-correlation | null | should be an object
                    na-correlation | {'kind':'dice'} | draws, loads or table
                    na-correlation | {'kind':'draws','urn':[0,1],'draws':3} | 'instance.draws' should be from 1 to 2
                    na-correlation | {'kind':'draws','urn':[1,2,3,4,5,6],'draws':2} | a list of length 1 to 5
                    na-correlation | {'kind':'loads','balls':1e9,'bins':2,'cap':1} | 'instance.balls' should be from 1 to 5
                    na-union | {'first':{'kind':'loads','balls':1,'bins':2,'cap':1}} | 'instance.second' is missing
                    zero-one | [] | a list of length 1 to 64
                    zero-one | [{'chance':'1/2','values':[0,1]}] | add up to 1
                    zero-one | [{'chance':'-1','values':[0]},{'chance':'2','values':[1]}] | from 0 to 1
                    zero-one | [{'chance':'1/2','values':[0,1]},{'chance':'1/2','values':[1]}] | a list of length 2
                    zero-one | [{'chance':'1','values':[2147483647,1]}] | from -1000 to 1000
                    chernoff-upper | {'kind':'coins','coins':9,'chance':'1/2','delta':'1'} | above 0 and below 1
                    chernoff-lower | {'kind':'coins','coins':9,'chance':'1/2','delta':'0'} | above 0 and below 1
                    chernoff-large | {'kind':'coins','coins':9,'chance':'1/2','delta':'0.5'} | from 1 to 1000
                    chernoff-large | {'kind':'coins','coins':9,'chance':'1/2','delta':'1e50'} | from 1 to 1000
                    chernoff-large | {'kind':'coins','coins':9,'chance':'1e-50','delta':'1'} | a denominator of at most
                    chernoff-large | {'kind':'draws','population':5,'marked':6,'draws':1,'delta':'1'} | from 0 to 5
                    chernoff-large | {'kind':'hit-bins','balls':1e9,'bins':7,'delta':'1'} | from 1 to 2000
                    chernoff-large | {'kind':'two-sizes','bits':1e6,'usual':1,'rare':0,'chance':'0.1','delta':'1'} | 1 to 200
                    chernoff-large | {'kind':'table','outcomes':[{'chance':'1','values':[2]}],'delta':'1'} | zeros and ones
                    """)
    void aDamagedOrOversizedInstanceIsBadInput(String claim, String instance, String complaint) {
        assertBadInput(claim, instance, complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    sideways | [] | non-decreasing or non-increasing
                    non-decreasing | [{'indices':[2],'steps':[]}] | from 0 to 1
                    non-decreasing | [{'indices':[0],'steps':[]},{'indices':[0],'steps':[]}] | disjoint sets
                    non-increasing | [{'indices':[0],'steps':[{'corner':[0,0],'height':1}]}] | a list of length 1
                    non-increasing | [{'indices':[0],'steps':[{'corner':[0],'height':-1}]}] | from 1 to 64
                    """)
    void functionsOutsideThePropositionAreBadInput(String direction, String functions, String complaint) {
        assertBadInput(
                "na-monotone",
                "{'law':" + SWAP + ",'direction':'" + direction + "','functions':" + functions + "}",
                complaint);
    }

    @Test
    void aUnionTooLargeToDecideIsBadInputThoughEachPartIsSmall() {
        String part = "{'kind':'draws','urn':[1,2,3,4],'draws':4}";

        assertBadInput("na-union", "{'first':" + part + ",'second':" + part + "}", "too large to enumerate");
    }

    private static void assertBadInput(String claim, String instance, String complaint) {
        assertThatThrownBy(() -> Cases.replay(claim, Reading.PRINTED, instance))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }
}
