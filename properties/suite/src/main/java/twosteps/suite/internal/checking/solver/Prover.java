package twosteps.suite.internal.checking.solver;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.proof.MinimalProofChecker;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import twosteps.model.lemmas.internal.geometry.Implication;
import twosteps.model.overlay.Geometry;
import twosteps.model.ring.Point;

/** Asks SMTInterpol for a counterexample. It takes the solver's word for neither answer. */
public final class Prover {
    /** A counterexample that is this clear of the arcs' ends survives any rounding in a wrong model. */
    private static final long CLEARLY = Point.RING >> 20;

    private static final Map<Implication, Answer> ANSWERS = new ConcurrentHashMap<>();

    private Prover() {}

    public sealed interface Answer {}

    /** The solver's proof has passed its proof checker, with no step taken on trust. */
    public record Proof() implements Answer {}

    /** The model's own code fails the implication here. */
    public record Counterexample(Geometry geometry, Map<String, Point> points) implements Answer {}

    public record Unsettled(String reason) implements Answer {}

    public static Answer decide(Implication step) {
        return ANSWERS.computeIfAbsent(step, Prover::solve);
    }

    private static Answer solve(Implication step) {
        Script script = solver();
        Negation negation = new Negation(script);
        negation.assertFailureOf(step, 0);
        if (script.checkSat() != Script.LBool.UNSAT) {
            return counterexample(step, CLEARLY)
                    .or(() -> counterexample(step, 0))
                    .orElse(new Unsettled("the solver's counterexample is none in the model"));
        }
        if (!isChecked(script, script.getProof())) {
            return new Unsettled("the solver's proof does not pass the proof checker");
        }
        return negation.agreesWithTheModel()
                ? new Proof()
                : new Unsettled("the model's arcs are not linear in the point and the radius");
    }

    static boolean isChecked(Script script, Term proof) {
        MinimalProofChecker checker = new MinimalProofChecker(script, silence());
        return checker.check(proof) && checker.getNumberOfHoles() == 0;
    }

    private static Optional<Answer> counterexample(Implication step, long slack) {
        Script script = solver();
        new Negation(script).assertFailureOf(step, slack);
        script.assertTerm(
                script.term("=", script.term(Negation.HALF_RING), script.numeral(BigInteger.valueOf(Point.RING / 2))));
        if (script.checkSat() != Script.LBool.SAT) {
            return Optional.empty();
        }
        Geometry geometry = new Geometry(2 * valueOf(Negation.HALF_RADIUS, script));
        Map<String, Point> points = new LinkedHashMap<>();
        step.points()
                .forEach(name -> points.put(
                        name,
                        new Point(2 * valueOf(Negation.half(name), script) + valueOf(Negation.bit(name), script))));
        return step.holds(geometry, points::get) ? Optional.empty() : Optional.of(new Counterexample(geometry, points));
    }

    private static long valueOf(String name, Script script) {
        Term value = script.getValue(new Term[] {script.term(name)})
                .values()
                .iterator()
                .next();
        return ((Rational) ((ConstantTerm) value).getValue()).numerator().longValueExact();
    }

    static Script solver() {
        Script script = new SMTInterpol(silence());
        script.setOption(":verbosity", LogProxy.LOGLEVEL_OFF);
        script.setOption(":produce-models", true);
        script.setOption(":produce-assertions", true);
        script.setOption(":produce-proofs", true);
        script.setOption(":proof-level", "lowlevel");
        script.setLogic(Logics.QF_LIA);
        return script;
    }

    private static LogProxy silence() {
        LogProxy logger = new DefaultLogger();
        logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
        return logger;
    }
}
