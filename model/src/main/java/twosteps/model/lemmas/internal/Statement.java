package twosteps.model.lemmas.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.lemmas.Hypothesis;
import twosteps.model.lemmas.Limit;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.lemmas.internal.geometry.Implication;
import twosteps.model.parameters.Parameters;

/**
 * One reading of a lemma. It has those of the parts that apply to it.
 *
 * @param caveat what a reader of the verdict must know, as a clause; may be empty
 * @param event what must not happen in a run
 * @param limit what each count of that event must keep to, if it has counts
 * @param allowed how often it may happen anyway
 * @param cases what must hold in every case, such as a scene or a law
 * @param steps what must hold for all points and radii
 * @param bound the calculated probability of a failure
 * @param comparison a calculated quantity beside its claimed range
 */
public record Statement(
        String text,
        List<Hypothesis> hypotheses,
        String caveat,
        Optional<Event<?>> event,
        Optional<Limit> limit,
        Optional<Function<Parameters, LogProbability>> allowed,
        Optional<CaseEvent<?>> cases,
        Function<GeometricSteps, List<Implication>> steps,
        Optional<Function<Parameters, Bound>> bound,
        Optional<Function<Parameters, Comparison>> comparison) {
    public static final Statement EMPTY = new Statement(
            "",
            List.of(),
            "",
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            geometry -> List.of(),
            Optional.empty(),
            Optional.empty());

    public Statement with(Consumer<Draft> change) {
        Draft next = new Draft();
        change.accept(next);
        return new Statement(
                next.text,
                next.hypotheses,
                next.caveat,
                next.event,
                next.limit,
                next.allowed,
                next.cases,
                next.steps,
                next.bound,
                next.comparison);
    }

    /** A copy of the parts, for one change. */
    public final class Draft {
        public String text = text();
        public List<Hypothesis> hypotheses = hypotheses();
        public String caveat = caveat();
        public Optional<Event<?>> event = event();
        public Optional<Limit> limit = limit();
        public Optional<Function<Parameters, LogProbability>> allowed = allowed();
        public Optional<CaseEvent<?>> cases = cases();
        public Function<GeometricSteps, List<Implication>> steps = steps();
        public Optional<Function<Parameters, Bound>> bound = bound();
        public Optional<Function<Parameters, Comparison>> comparison = comparison();
    }
}
