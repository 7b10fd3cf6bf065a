package twosteps.suite.checks.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import twosteps.model.parameters.Parameters;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Effective;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** Settles a statement about a quantity, such as an expectation, by calculating limits for it. */
public record Reckoned(String method, Parameters own, Function<Parameters, Comparison> comparison) implements Check {
    /**
     * What the calculation knows of a quantity, and what the statement says of it.
     *
     * @param clause says what the quantity is, with %s for its value
     */
    public record Comparison(String clause, Span calculated, Span claimed) {
        @Override
        public String toString() {
            return clause.replace("%s", calculated.toString()) + "; the claim is " + claimed;
        }
    }

    @Override
    public String name() {
        return "reckoning";
    }

    @Override
    public Parameters parameters(Settings settings) {
        return Effective.parameters(settings, own);
    }

    @Override
    public Finding run(Session session) {
        Parameters parameters = parameters(session.settings());
        Comparison result = comparison.apply(parameters);
        return Finding.calculated(
                result.claimed().contains(result.calculated()), failure(result), result.toString(), parameters);
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        story.accept(method);
        return failure(comparison.apply(witness.parameters()));
    }

    private static Optional<Failure> failure(Comparison result) {
        return result.claimed().excludes(result.calculated())
                ? Optional.of(Failure.of("out-of-range", result.toString()))
                : Optional.empty();
    }
}
