package twosteps.suite.internal.checking;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.parameters.Parameters;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** Settles a statement for given parameters by a calculated failure probability. */
public record CalculatedBound(String method, Parameters own, Function<Parameters, Bound> bound) implements Check {

    @Override
    public String name() {
        return "calculation";
    }

    @Override
    public Finding run(SharedRuns shared) {
        Parameters parameters = parameters(shared.settings());
        Bound calculated = bound.apply(parameters);
        return Finding.calculated(calculated.meetsClaim(), failure(calculated), calculated.toString(), parameters);
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        Bound calculated = bound.apply(witness.parameters());
        if (!calculated.attack().isEmpty()) {
            story.accept(calculated.attack());
        }
        String opening = calculated.kind() == Bound.Kind.LOWER ? "The attack misses if " : "It fails if ";
        calculated
                .terms()
                .forEach(term -> story.accept(opening + term.event() + ", which has probability "
                        + (calculated.kind() == Bound.Kind.EXACT ? "" : "at most ") + term.probability() + "."));
        return failure(calculated);
    }

    private static Optional<Failure> failure(Bound calculated) {
        return calculated.refutesClaim()
                ? Optional.of(Failure.of("too-likely", calculated.toString()))
                : Optional.empty();
    }
}
