package twosteps.suite.lemmas;

import java.io.IOException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import twosteps.model.lemmas.internal.probability.Association;
import twosteps.model.lemmas.internal.probability.Deviation;
import twosteps.model.lemmas.internal.probability.Mapping;
import twosteps.model.lemmas.internal.probability.SmallLaw;
import twosteps.suite.generators.Scene;

/** The introduction's promise, and statements 1 to 6. */
class Section1PreliminariesTest extends PaperSection {
    @Example
    @Tag("everyone-can-send")
    @AsPrinted
    void section1IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("everyone-can-send")
    void section1EveryNodeCanSendAsRepaired() {
        assertHolds();
    }

    @Example
    @Tag("na-correlation")
    @AsPrinted
    void corollary1IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Property
    @Tag("na-correlation")
    @AsPrinted
    void corollary1FailsInSomeCaseAsPrinted(@ForAll("cases") SmallLaw law) {
        assertHoldsFor(law);
    }

    @Property
    @Tag("na-correlation")
    void corollary1AssociationImpliesNegativeCorrelationAsRepaired(@ForAll("cases") SmallLaw law) {
        assertHoldsFor(law);
    }

    @Property
    @Tag("na-union")
    void proposition2IndependentUnionsStayAssociated(@ForAll("cases") Association.Pair laws) {
        assertHoldsFor(laws);
    }

    @Property
    @Tag("na-monotone")
    void proposition3MonotoneFunctionsKeepAssociation(@ForAll("cases") Mapping mapping) {
        assertHoldsFor(mapping);
    }

    @Example
    @Tag("chernoff-upper")
    @AsPrinted
    void lemma4UpperTailIsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Property
    @Tag("chernoff-upper")
    @AsPrinted
    void lemma4UpperTailFailsInSomeCaseAsPrinted(@ForAll("cases") Deviation deviation) {
        assertHoldsFor(deviation);
    }

    @Property
    @Tag("chernoff-upper")
    void lemma4UpperTailIsLightAsRepaired(@ForAll("cases") Deviation deviation) {
        assertHoldsFor(deviation);
    }

    @Example
    @Tag("chernoff-lower")
    @AsPrinted
    void lemma4LowerTailIsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Property
    @Tag("chernoff-lower")
    @AsPrinted
    void lemma4LowerTailFailsInSomeCaseAsPrinted(@ForAll("cases") Deviation deviation) {
        assertHoldsFor(deviation);
    }

    @Property
    @Tag("chernoff-lower")
    void lemma4LowerTailIsLightAsRepaired(@ForAll("cases") Deviation deviation) {
        assertHoldsFor(deviation);
    }

    @Property
    @Tag("chernoff-large")
    void lemma4FarTailIsLight(@ForAll("cases") Deviation deviation) {
        assertHoldsFor(deviation);
    }

    @Example
    @Tag("swarm-property")
    void lemma5SwarmsAreAdjacentToTheirHalves() {
        assertHolds();
    }

    @Property
    @Tag("swarm-property")
    void lemma5HoldsInEveryCase(@ForAll("cases") Scene scene) {
        assertHoldsFor(scene);
    }

    @Example
    @Tag("swarm-size")
    @AsPrinted
    void lemma6IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("swarm-size")
    void lemma6SwarmsHaveAboutTheSameSizeAsRepaired() {
        assertHolds();
    }
}
