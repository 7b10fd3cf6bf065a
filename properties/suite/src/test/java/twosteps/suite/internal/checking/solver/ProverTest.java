package twosteps.suite.internal.checking.solver;

import static org.assertj.core.api.Assertions.assertThat;

import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import twosteps.model.churn.Schedule;
import twosteps.model.design.Link;
import twosteps.model.engine.Engine;
import twosteps.model.lemmas.internal.geometry.Formula;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.lemmas.internal.geometry.Implication;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Bit;
import twosteps.suite.Replay;
import twosteps.suite.internal.checking.Checks;
import twosteps.suite.internal.checking.Finding;
import twosteps.suite.internal.checking.SolverProof;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

class ProverTest {
    private static final List<Link> LINKS = Links.of(Preset.LAB.parameters());
    private static final List<Formula.Shape> RIGHT = GeometricSteps.of(LINKS).neighbourhood();

    private static GeometricSteps withArcs(double list, double deBruijn) {
        return new GeometricSteps(
                LINKS,
                List.of(
                        (geometry, p) -> Arc.around(p, (long) (list * geometry.swarmRadius())),
                        (geometry, p) -> Arc.around(p.shiftIn(Bit.ZERO), (long) (deBruijn * geometry.swarmRadius())),
                        (geometry, p) -> Arc.around(p.shiftIn(Bit.ONE), (long) (deBruijn * geometry.swarmRadius()))));
    }

    private static GeometricSteps withLowerArc(Formula.Shape arc) {
        return new GeometricSteps(LINKS, List.of(RIGHT.get(0), arc, RIGHT.get(2)));
    }

    static Stream<Arguments> wrongModels() {
        return Stream.of(
                Arguments.of("de Bruijn arcs of 1.49ρ", withArcs(2, 1.49).swarmProperty()),
                Arguments.of(
                        "an arc that is one unit short",
                        withLowerArc((geometry, p) -> Arc.around(
                                        p.shiftIn(Bit.ZERO), Math.max(0, geometry.swarmRadius() / 2 * 3 - 1)))
                                .swarmProperty()),
                Arguments.of(
                        "list arcs of 1.99ρ, for the handover",
                        withArcs(1.99, 1.5).handoverProperty()),
                Arguments.of(
                        "list arcs of 1.99ρ, for the last send",
                        withArcs(1.99, 1.5).firstAndLastSend()),
                Arguments.of(
                        "one de Bruijn arc, which fails only across 0/1",
                        withLowerArc(RIGHT.get(2)).holdersOnBothSides()),
                Arguments.of(
                        "arcs of 1.49ρ, for one-step's last hop",
                        withArcs(2, 1.49).lastHop()),
                Arguments.of(
                        "one-step's JOINs at exactly 2p and 2p ± 2ρ, which miss one unit",
                        GeometricSteps.of(LINKS)
                                .joinsReachAll((geometry, p) -> LongStream.of(-2, 0, 2)
                                        .boxed()
                                        .flatMap(radii -> Stream.of(
                                                p.plus(p.units() + radii * geometry.swarmRadius()),
                                                p.plus(radii / 2 * geometry.swarmRadius())))
                                        .toList())),
                Arguments.of(
                        "de Bruijn arcs of 0.9ρ, for the introducers",
                        withArcs(2, 0.9).sharedArc()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wrongModels")
    void aWrongArcGivesAWitnessThatFailsAgain(String name, List<Implication> steps) {
        SolverProof check = new SolverProof("", model -> steps);
        Finding.FailingCase found = Checks.run(check).failingCase().orElseThrow();

        assertThat(check.replay(witness(found), line -> {})).contains(found.failure());
    }

    @Test
    void thatWitnessPassesOnceTheArcIsMended() {
        Finding.FailingCase found = Checks.run(
                        new SolverProof("", model -> withArcs(2, 1.49).swarmProperty()))
                .failingCase()
                .orElseThrow();

        assertThat(Replay.of(witness(found)).failure()).isEmpty();
    }

    private static Witness witness(Finding.FailingCase found) {
        return new Witness(
                "swarm-property",
                Reading.PRINTED,
                "solver",
                Variant.NONE,
                Engine.SWARM,
                Preset.LAB.parameters(),
                "none",
                0,
                Schedule.EMPTY,
                found.instance(),
                found.failure());
    }

    @Test
    void anArcThatIsRightWhereItIsMeasuredAndWrongElsewhereProvesNothing() {
        GeometricSteps bent =
                withLowerArc((geometry, p) -> RIGHT.get(1).at(geometry, p.bit(1) == Bit.ONE ? p.plus(2) : p));

        assertThat(Checks.run(new SolverProof("", model -> bent.swarmProperty()))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void noStepHoldsOnlyBecauseNothingMeetsWhatIsGiven() {
        GeometricSteps model = GeometricSteps.of(LINKS);

        assertThat(Stream.of(
                                model.swarmProperty(),
                                model.handoverProperty(),
                                model.firstAndLastSend(),
                                model.holdersOnBothSides(),
                                model.sharedArc(),
                                model.lastHop(),
                                model.joinsReachAll(Links::swarmsWithEdgeTo))
                        .flatMap(List::stream))
                .allSatisfy(step -> {
                    Formula impossible = Formula.all(
                            Formula.in("v", Formula.ITSELF, "v"),
                            Formula.in("v", (geometry, p) -> Arc.rightOf(p.plus(1), 0), "v"));
                    assertThat(Prover.decide(new Implication("", "", step.points(), step.given(), impossible), LINKS))
                            .isInstanceOf(Prover.Counterexample.class);
                });
    }

    @Test
    void aProofFromAnAssertionThatWasWithdrawnIsRejected() {
        Script script = Prover.solver();
        script.push(1);
        script.assertTerm(script.term("<", script.numeral("1"), script.numeral("0")));
        assertThat(script.checkSat()).isEqualTo(Script.LBool.UNSAT);
        Term failingCase = script.getProof();
        assertThat(Prover.isChecked(script, failingCase)).isTrue();

        script.pop(1);

        assertThat(Prover.isChecked(script, failingCase)).isFalse();
    }
}
