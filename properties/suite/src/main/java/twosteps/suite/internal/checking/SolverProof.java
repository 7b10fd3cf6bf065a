package twosteps.suite.internal.checking;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import twosteps.model.churn.Schedule;
import twosteps.model.design.Link;
import twosteps.model.design.Overlay;
import twosteps.model.internal.Names;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.lemmas.internal.geometry.Implication;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Point;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.cases.SceneCodec;
import twosteps.suite.internal.checking.solver.Prover;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** Proves geometric steps for every swarm radius and all points, with an SMT solver. */
public record SolverProof(String method, Function<GeometricSteps, List<Implication>> recipe) implements Check {
    /** The prover knows a step again only as the same object. */
    private static final Map<List<Object>, List<Implication>> STEPS = new ConcurrentHashMap<>();

    private List<Implication> steps(Parameters parameters) {
        List<Link> links = Links.of(parameters);
        return STEPS.computeIfAbsent(List.of(recipe, links), key -> recipe.apply(GeometricSteps.of(links)));
    }

    /** Lets the prover work ahead. */
    void prepare(Settings settings) {
        Parameters parameters = parameters(settings);
        steps(parameters).forEach(step -> Prover.decide(step, Links.of(parameters)));
    }

    @Override
    public String name() {
        return "solver";
    }

    @Override
    public Parameters own() {
        return Preset.PAPER.parameters();
    }

    @Override
    public boolean usesParameters() {
        return false;
    }

    @Override
    public Finding run(SharedRuns shared) {
        Parameters parameters = parameters(shared.settings());
        Finding finding = Finding.of(
                Verdict.PROVED,
                "holds for every radius and point"
                        + (parameters.overlay().equals(Overlay.DE_BRUIJN)
                                ? ""
                                : " with the links for λ=" + parameters.lambda())
                        + "; the solver's proof is checked",
                parameters);
        for (Implication step : steps(parameters)) {
            Prover.Answer answer = Prover.decide(step, Links.of(parameters));
            if (answer instanceof Prover.Counterexample found) {
                Failure failure = failure(step, found);
                return new Finding(
                        Verdict.REFUTED,
                        failure.toString(),
                        parameters,
                        Optional.of(new Finding.FailingCase(
                                Adversaries.NONE.name(), 0, Schedule.EMPTY, write(step, found), failure)));
            }
            if (answer instanceof Prover.Unsettled open) {
                finding = Finding.of(Verdict.INCONCLUSIVE, open.reason(), parameters);
            }
        }
        return finding;
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        Field json = new Field("instance", Json.parse(witness.instance()).node());
        Implication step =
                Names.find("step", json.get("step").asText(), steps(witness.parameters()), Implication::name);
        Map<String, Point> points = new LinkedHashMap<>();
        step.points()
                .forEach(name ->
                        points.put(name, SceneCodec.point(json.get("points").get(name))));
        Prover.Counterexample stored = new Prover.Counterexample(SceneCodec.geometry(json, witness), points);
        story.accept("the step: " + step.says());
        story.accept("the case: " + describe(stored));
        return step.holds(stored.geometry(), points::get) ? Optional.empty() : Optional.of(failure(step, stored));
    }

    private static String write(Implication step, Prover.Counterexample found) {
        ObjectNode json = Json.object()
                .put("step", step.name())
                .put("swarmRadius", Long.toString(found.geometry().swarmRadius()));
        ObjectNode points = json.putObject("points");
        found.points().forEach((name, point) -> points.put(name, Long.toString(point.units())));
        return json.toString();
    }

    private static Failure failure(Implication step, Prover.Counterexample found) {
        return Failure.of(step.name(), "\"" + step.says() + "\" is false for " + describe(found));
    }

    private static String describe(Prover.Counterexample found) {
        return found.points().entrySet().stream()
                .map(point -> point.getKey() + "=" + point.getValue())
                .collect(Collectors.joining(
                        ", ", "ρ=" + Words.number(new Point(found.geometry().swarmRadius()).fraction()) + ", ", ""));
    }
}
