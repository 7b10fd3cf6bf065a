package twosteps.suite.lemmas;

import java.io.IOException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import twosteps.model.churn.Schedule;
import twosteps.suite.generators.Scene;

/** The opening of Section 4, statements 19 to 23, and the limit of their lateness. */
class Section4MaintenanceTest extends PaperSection {
    @Example
    @Tag("maturity-age")
    @AsPrinted
    void section4AgeOfMaturityIsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("maturity-age")
    void section4NodesMatureInTimeAsRepaired() {
        assertHolds();
    }

    @Example
    @Tag("fresh-share")
    @AsPrinted
    void section4ShareOfFreshNodesIsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Property
    @Tag("fresh-share")
    @AsPrinted
    void section4ShareOfFreshNodesFailsInSomeCaseAsPrinted(@ForAll("cases") Schedule schedule) {
        assertHoldsFor(schedule);
    }

    @Example
    @Tag("fresh-share")
    void section4FewNodesAreFreshAsRepaired() {
        assertHolds();
    }

    @Property
    @Tag("fresh-share")
    void section4ShareOfFreshNodesHoldsInEveryCaseAsRepaired(@ForAll("cases") Schedule schedule) {
        assertHoldsFor(schedule);
    }

    @Example
    @Tag("main-theorem")
    void theorem19TheProtocolWorks() {
        assertHolds();
    }

    @Example
    @Tag("overlay-intact")
    void theorem19TheOverlaySurvives() {
        assertHolds();
    }

    @Example
    @Tag("overlay-step")
    void lemma20ARoutableSeriesGoesOn() {
        assertHolds();
    }

    @Example
    @Tag("handover-built")
    void lemma21TheHandoverGraphIsBuilt() {
        assertHolds();
    }

    @Property
    @Tag("handover-built")
    void lemma21HoldsInEveryCase(@ForAll("cases") Scene scene) {
        assertHoldsFor(scene);
    }

    @Example
    @Tag("introducers")
    @AsPrinted
    void lemma22IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("introducers")
    void lemma22NeighboursHaveIntroducersAsRepaired() {
        assertHolds();
    }

    @Property
    @Tag("introducers")
    void lemma22HoldsInEveryCaseAsRepaired(@ForAll("cases") Scene scene) {
        assertHoldsFor(scene);
    }

    @Example
    @Tag("positions-hidden")
    void lemma23ChurnCannotAimAtASwarm() {
        assertHolds();
    }

    @Example
    @Tag("lateness-tight")
    void oneRoundLessOfLatenessIsFatal() {
        assertHolds();
    }
}
