package twosteps.suite.lemmas;

import java.io.IOException;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;

/** Lemmas 24 to 33. */
class Section4FreshNodesTest extends PaperSection {
    @Example
    @Tag("fresh-connected")
    void lemma24FreshNodesKeepTheirSponsors() {
        assertHolds();
    }

    @Example
    @Tag("token-reach")
    @AsPrinted
    void lemma25IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("token-reach")
    void lemma25ATokenMayReachAnyFreshNodeAsRepaired() {
        assertHolds();
    }

    @Example
    @Tag("sender-reach")
    @AsPrinted
    void lemma26IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("sender-reach")
    void lemma26AMemberMayReachAnyFreshNodeAsRepaired() {
        assertHolds();
    }

    @Example
    @Tag("distinct-tokens")
    @AsPrinted
    void lemma27IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("distinct-tokens")
    void lemma27FreshNodesGetManyTokensAsRepaired() {
        assertHolds();
    }

    @Example
    @Tag("good-connections")
    void lemma28HalfOfTheConnectionsAreGood() {
        assertHolds();
    }

    @Example
    @Tag("connections-hidden")
    void lemma29ChurnCannotAimAtSponsors() {
        assertHolds();
    }

    @Example
    @Tag("connect-uniform")
    @AsPrinted
    void lemma30IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("connect-uniform")
    void lemma30ConnectionsAreUniformAsRepaired() {
        assertHolds();
    }

    @Example
    @Tag("connect-mean")
    void lemma31AMemberExpectsFewRequests() {
        assertHolds();
    }

    @Example
    @Tag("connect-max")
    void lemma32SlotsDoNotOverflow() {
        assertHolds();
    }

    @Example
    @Tag("congestion")
    void lemma33CongestionIsPolylogarithmic() {
        assertHolds();
    }
}
