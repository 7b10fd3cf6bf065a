package twosteps.cli.internal;

import java.util.Optional;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Parameter;
import twosteps.suite.Calculation;
import twosteps.suite.Runs;

/**
 * One point of a sweep.
 *
 * @param values the varied parameters, as in {@code c=1,r=2}
 * @param command what replays its first failure, or else repeats it
 */
public record SweepPoint(
        String values, Runs runs, Optional<Calculation> bound, Optional<String> witness, String command) {
    public double value(Parameter parameter) {
        return runs.parameters().get(parameter).doubleValue();
    }

    public String label(Parameter parameter) {
        return Fractions.format(runs.parameters().get(parameter));
    }

    public double rate() {
        return (double) runs.tally().failures() / Math.max(1, runs.tally().tried());
    }
}
