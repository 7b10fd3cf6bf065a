package twosteps.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Parameter;
import twosteps.suite.Calculation;
import twosteps.suite.Runs;
import twosteps.suite.internal.Json;

/**
 * One point of a sweep.
 *
 * @param values the varied parameters, as in {@code c=1,r=2}
 * @param command what replays its first failure, or else repeats it
 */
record SweepPoint(String values, Runs runs, Optional<Calculation> bound, Optional<String> witness, String command) {
    double value(Parameter parameter) {
        return runs.parameters().get(parameter).doubleValue();
    }

    String label(Parameter parameter) {
        return Fractions.format(runs.parameters().get(parameter));
    }

    double rate() {
        return (double) runs.tally().failures() / Math.max(1, runs.tally().tried());
    }

    ObjectNode json() {
        ObjectNode json = RunResults.fields(Json.object(), runs);
        bound.ifPresent(calculated -> json.put("log10Bound", Fields.logarithm(calculated.log10Failure())));
        witness.ifPresent(file -> json.put("witness", file));
        return json;
    }
}
