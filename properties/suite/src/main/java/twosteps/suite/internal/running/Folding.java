package twosteps.suite.internal.running;

import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.parameters.Parameters;

/** The state of one fold in one run, which several events may judge. */
public final class Folding<S> {
    private final Event.Fold<S> fold;
    private S state;

    public Folding(Event.Fold<S> fold) {
        this.fold = fold;
        state = fold.initial();
    }

    public void see(Round round) {
        state = fold.next().apply(state, round);
    }

    /** The event must be one of this fold. */
    @SuppressWarnings("unchecked")
    public Trial judge(Event<?> event, Parameters parameters) {
        return ((Event<S>) event).judge().apply(parameters, state);
    }
}
