package twosteps.suite.lemmas;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Lemmas 7 to 9. */
class Section2ImpossibilityTest extends PaperSection {
    @Property
    @Tag("full-turnover")
    void lemma7AllNodesCanBeReplaced(@ForAll("cases") long seed) {
        assertHoldsFor(seed);
    }

    @Property
    @Tag("no-zero-late")
    void lemma8TheAdversaryMustBeLate(@ForAll("cases") long seed) {
        assertHoldsFor(seed);
    }

    @Property
    @Tag("no-instant-join")
    void lemma9AHostMustBeTwoRoundsOld(@ForAll("cases") long seed) {
        assertHoldsFor(seed);
    }
}
