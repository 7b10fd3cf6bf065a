package twosteps.suite.lemmas;

import java.io.IOException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.lemmas.internal.events.Route;
import twosteps.model.lemmas.internal.events.TrajectoryStep;
import twosteps.suite.generators.Scene;

/** Statements 10 to 18. */
class Section3RoutingTest extends PaperSection {
    @Example
    @Tag("handover-property")
    void lemma10ASwarmKnowsItsSuccessor() {
        assertHolds();
    }

    @Property
    @Tag("handover-property")
    void lemma10HoldsInEveryCase(@ForAll("cases") Scene scene) {
        assertHoldsFor(scene);
    }

    @Example
    @Tag("routing")
    @AsPrinted
    void theorem11IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("routing")
    void theorem11RoutingWorksUnderChurnAsRepaired() {
        assertHolds();
    }

    @Example
    @Tag("routing-dilation")
    void lemma12RoutingTakesAFixedTime() {
        assertHolds();
    }

    @Property
    @Tag("routing-dilation")
    void lemma12EveryRouteEndsNearItsTarget(@ForAll("cases") Route route) {
        assertHoldsFor(route);
    }

    @Example
    @Tag("good-nodes")
    void lemma13MostNodesOfASwarmStay() {
        assertHolds();
    }

    @Example
    @Tag("routing-delivery")
    void lemma14AMessageArrives() {
        assertHolds();
    }

    @Property
    @Tag("zero-one")
    void lemma15BitsWithSumOneAreAssociated(@ForAll("cases") JointLaw bits) {
        assertHoldsFor(bits);
    }

    @Example
    @Tag("trajectory-load")
    @AsPrinted
    void lemma16IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Property
    @Tag("trajectory-load")
    @AsPrinted
    void lemma16FailsInSomeCaseAsPrinted(@ForAll("cases") TrajectoryStep step) {
        assertHoldsFor(step);
    }

    @Example
    @Tag("trajectory-load")
    void lemma16TrajectoriesSpreadEvenlyAsRepaired() {
        assertHolds();
    }

    @Property
    @Tag("trajectory-load")
    void lemma16HoldsInEveryCaseAsRepaired(@ForAll("cases") TrajectoryStep step) {
        assertHoldsFor(step);
    }

    @Example
    @Tag("routing-congestion")
    @AsPrinted
    void lemma17IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("routing-congestion")
    void lemma17RoutingHasLittleCongestionAsRepaired() {
        assertHolds();
    }

    @Example
    @Tag("sampling")
    @AsPrinted
    void lemma18IsFalseAsPrinted() throws IOException {
        assertRefuted();
    }

    @Example
    @Tag("sampling")
    void lemma18SamplingIsNearlyUniformAsRepaired() {
        assertHolds();
    }
}
