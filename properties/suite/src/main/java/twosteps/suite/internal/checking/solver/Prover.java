package twosteps.suite.internal.checking.solver;

import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.proof.MinimalProofChecker;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import twosteps.model.design.Link;
import twosteps.model.lemmas.internal.geometry.Implication;
import twosteps.model.overlay.Geometry;
import twosteps.model.ring.Point;

/** Asks SMTInterpol for a counterexample. It takes the solver's word for neither answer. */
public final class Prover {
    /** A counterexample that is this clear of the arcs' ends survives any rounding in a wrong model. */
    private static final long CLEARLY = Point.RING >> 20;

    private static final Map<List<Object>, Answer> ANSWERS = new ConcurrentHashMap<>();

    private Prover() {}

    public sealed interface Answer {}

    /** The solver's proof has passed its proof checker, with no step taken on trust. */
    public record Proof() implements Answer {}

    /** The model's own code fails the implication here. */
    public record Counterexample(Geometry geometry, Map<String, Point> points) implements Answer {}

    public record Unsettled(String reason) implements Answer {}

    public static Answer decide(Implication step, List<Link> links) {
        return ANSWERS.computeIfAbsent(
                List.of(step, links),
                key -> proof(step, links, false)
                        .or(() -> counterexample(step, links, CLEARLY))
                        .or(() -> proof(step, links, true))
                        .or(() -> counterexample(step, links, 0))
                        .orElse(new Unsettled("the solver's counterexample is none in the model")));
    }

    private static Optional<Answer> proof(Implication step, List<Link> links, boolean withRest) {
        Script script = solver();
        Negation negation = new Negation(script, links);
        negation.assertFailureOf(step, 0, withRest);
        if (script.checkSat() != Script.LBool.UNSAT) {
            return Optional.empty();
        }
        if (!isChecked(script, script.getProof())) {
            return Optional.of(new Unsettled("the solver's proof does not pass the proof checker"));
        }
        return Optional.of(
                negation.agreesWithTheModel()
                        ? new Proof()
                        : new Unsettled("the model's arcs are not linear in the point and the radius"));
    }

    static boolean isChecked(Script script, Term proof) {
        MinimalProofChecker checker = new MinimalProofChecker(script, silence());
        return checker.check(proof) && checker.getNumberOfHoles() == 0;
    }

    private static Optional<Answer> counterexample(Implication step, List<Link> links, long slack) {
        Script script = solver();
        Negation negation = new Negation(script, links);
        negation.assertFailureOf(step, slack, true);
        if (script.checkSat() != Script.LBool.SAT) {
            return Optional.empty();
        }
        Map<String, Point> points = new LinkedHashMap<>();
        step.points().forEach(name -> points.put(name, negation.point(name)));
        return step.holds(negation.geometry(), points::get)
                ? Optional.empty()
                : Optional.of(new Counterexample(negation.geometry(), points));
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
