package twosteps.suite.internal.checking;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import twosteps.model.lemmas.internal.Comparison;
import twosteps.model.parameters.Parameters;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** Settles a statement about a quantity, such as an expectation, by calculating limits for it. */
public record CalculatedQuantity(String method, Parameters own, Function<Parameters, Comparison> comparison)
        implements Check {

    @Override
    public String name() {
        return "reckoning";
    }

    @Override
    public Finding run(SharedRuns shared) {
        Parameters parameters = parameters(shared.settings());
        Comparison result = comparison.apply(parameters);
        return Finding.calculated(
                result.claimed().contains(result.calculated()), failure(result), result.toString(), parameters);
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        Comparison result = comparison.apply(witness.parameters());
        story.accept(result.attack().isEmpty() ? method : result.attack());
        return failure(result);
    }

    private static Optional<Failure> failure(Comparison result) {
        return result.claimed().excludes(result.calculated())
                ? Optional.of(Failure.of("out-of-range", result.toString()))
                : Optional.empty();
    }
}
