package twosteps.suite.runs.internal;

import java.util.List;
import java.util.function.BiFunction;
import twosteps.model.parameters.Parameters;

/**
 * What counts as a failure of one statement in one run: a watch, and a judgement of what it found.
 *
 * @param needsSituation whether a run in which no situation arose has not put the statement to the test
 */
public record Event<T>(Watch<T> watch, BiFunction<Parameters, T, Trial> judge, boolean needsSituation) {
    public Event(Watch<T> watch, BiFunction<Parameters, T, Trial> judge) {
        this(watch, judge, false);
    }

    public Event<T> needing(List<String> situations) {
        return new Event<>(watch, judge, !situations.isEmpty());
    }

    public static Event<Trial> of(Watch<Trial> watch) {
        return new Event<>(watch, (parameters, trial) -> trial);
    }
}
