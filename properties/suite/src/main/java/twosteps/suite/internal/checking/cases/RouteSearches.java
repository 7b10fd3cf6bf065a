package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Combinators;
import twosteps.model.design.Overlay;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.events.Route;
import twosteps.model.lemmas.internal.events.TrajectoryStep;
import twosteps.model.parameters.Parameters;
import twosteps.suite.generators.Generators;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.GeneratedCases;
import twosteps.suite.witnesses.Witness;

/** The searches for the statements about an overlay's routes. Each takes the event to look for. */
public final class RouteSearches {
    /** λ at two billion nodes. */
    private static final int MOST_HOPS = 43;

    private RouteSearches() {}

    public static GeneratedCases<TrajectoryStep> ofTrajectories(CaseEvent<?> event) {
        return GeneratedCases.ofTheOverlay(
                "jqwik generates steps and intervals, and every start and target on a grid of 32 is enumerated. For a user's overlay they are drawn.",
                event,
                parameters -> Combinators.combine(
                                Arbitraries.integers().between(1, mostHops(parameters)),
                                Arbitraries.integers().between(0, mostHops(parameters) + 1),
                                Arbitraries.integers().between(0, TrajectoryStep.CELLS - 1),
                                Arbitraries.integers().between(1, TrajectoryStep.CELLS))
                        .as((hops, step, first, cells) ->
                                new TrajectoryStep(parameters.overlay(), hops, Math.min(step, hops + 1), first, cells)),
                new StepCodec(),
                300);
    }

    /** Enumerating is exact only up to the grid's bits. Drawing has no such limit, and a user's route may go wrong only for a large λ. */
    private static int mostHops(Parameters parameters) {
        return Overlay.builtIn().contains(parameters.overlay()) ? TrajectoryStep.CELL_BITS : MOST_HOPS;
    }

    public static GeneratedCases<Route> ofRoutes(CaseEvent<?> event) {
        return GeneratedCases.ofTheOverlay(
                "jqwik generates starts, targets and values of λ, and the route must end within 2^−λ of its target.",
                event,
                parameters -> Combinators.combine(
                                Arbitraries.integers().between(2, MOST_HOPS).shrinkTowards(parameters.lambda()),
                                Generators.points(),
                                Generators.points())
                        .as((lambda, start, target) -> new Route(parameters.overlay(), lambda, start, target)),
                new RouteCodec(),
                2000);
    }

    private static final class StepCodec implements Codec<TrajectoryStep> {
        @Override
        public JsonNode write(TrajectoryStep at) {
            return Json.object()
                    .put("hops", at.hops())
                    .put("step", at.step())
                    .put("firstCell", at.firstCell())
                    .put("cells", at.cells());
        }

        @Override
        public TrajectoryStep read(Field json, Witness witness) {
            int hops = Numbers.between(json.get("hops"), 1, mostHops(witness.parameters()));
            return new TrajectoryStep(
                    witness.parameters().overlay(),
                    hops,
                    Numbers.between(json.get("step"), 0, hops + 1),
                    Numbers.between(json.get("firstCell"), 0, TrajectoryStep.CELLS - 1),
                    Numbers.between(json.get("cells"), 1, TrajectoryStep.CELLS));
        }
    }

    private static final class RouteCodec implements Codec<Route> {
        @Override
        public JsonNode write(Route route) {
            return Json.object()
                    .put("lambda", route.lambda())
                    .put("start", Long.toString(route.start().units()))
                    .put("target", Long.toString(route.target().units()));
        }

        @Override
        public Route read(Field json, Witness witness) {
            return new Route(
                    witness.parameters().overlay(),
                    Numbers.between(json.get("lambda"), 2, MOST_HOPS),
                    SceneCodec.point(json.get("start")),
                    SceneCodec.point(json.get("target")));
        }
    }
}
