package twosteps.model.lemmas.internal;

import java.util.List;
import java.util.function.Function;

/**
 * What counts as a failure of a deterministic statement in one case.
 *
 * @param situations what must have arisen for a pass to count
 */
public record CaseEvent<C>(Class<C> type, Function<C, Trial> judge, List<String> situations) {
    public CaseEvent(Class<C> type, Function<C, Trial> judge, String... situations) {
        this(type, judge, List.of(situations));
    }

    public Trial in(Object instance) {
        return judge.apply(type.cast(instance));
    }
}
