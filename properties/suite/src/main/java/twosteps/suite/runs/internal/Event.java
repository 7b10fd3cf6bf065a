package twosteps.suite.runs.internal;

import java.util.function.BiFunction;
import twosteps.model.parameters.Parameters;

/** What counts as a failure of one statement in one run: a watch, and a judgement of what it found. */
public record Event<T>(Watch<T> watch, BiFunction<Parameters, T, Trial> judge) {
    public static Event<Trial> of(Watch<Trial> watch) {
        return new Event<>(watch, (parameters, trial) -> trial);
    }
}
