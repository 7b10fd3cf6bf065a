package twosteps.suite.claims.internal.probability;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import twosteps.model.parameters.Preset;
import twosteps.suite.checks.internal.Codec;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.runs.internal.Trial;

/** What the searches of this package have in common. */
final class LawSearch {
    static final String NOTES = "probability.md";

    /** Dependent variables met the hypothesis. Independent ones satisfy most of these statements trivially. */
    static final String DEPENDENCE = "dependent law";

    private LawSearch() {}

    /** No parameter or variant of the protocol bears on a statement about probability. */
    static <C> Searched<C> of(
            String method,
            Supplier<Arbitrary<C>> cases,
            Function<C, Trial> judge,
            Codec<C> codec,
            int tries,
            List<String> situations) {
        return new Searched<>(
                method,
                Preset.LAB.parameters(),
                parameters -> cases.get(),
                (instance, parameters, variant) -> judge.apply(instance),
                codec,
                tries,
                situations);
    }
}
