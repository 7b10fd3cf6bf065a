package twosteps.suite.checks.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** Settles a statement for given parameters by a calculated failure probability. */
public record Calculated(String method, Parameters own, Function<Parameters, Bound> bound) implements Check {
    @Override
    public String name() {
        return "calculation";
    }

    @Override
    public Parameters parameters(Settings settings) {
        return settings.parametersFor(own);
    }

    @Override
    public Finding run(Session session) {
        Parameters parameters = parameters(session.settings());
        Bound calculated = bound.apply(parameters);
        String evidence = evidence(calculated);
        if (calculated.meetsClaim()) {
            return Finding.of(Verdict.PROVED, evidence, parameters);
        }
        Optional<Finding.Proof> proof = failure(calculated)
                .map(failure -> new Finding.Proof(
                        Adversaries.NONE.name(), 0, Schedule.EMPTY, Finding.Proof.NO_INSTANCE, failure));
        return new Finding(proof.isPresent() ? Verdict.REFUTED : Verdict.INCONCLUSIVE, evidence, parameters, proof);
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        Bound calculated = bound.apply(witness.parameters());
        calculated.terms().forEach(term -> story.accept(term.event() + ": " + term.probability()));
        return failure(calculated);
    }

    /** An upper bound above the claim refutes nothing. */
    private static Optional<Failure> failure(Bound calculated) {
        return calculated.exact() && !calculated.meetsClaim()
                ? Optional.of(Failure.of("too-likely", evidence(calculated)))
                : Optional.empty();
    }

    private static String evidence(Bound calculated) {
        String verb = calculated.exact() ? "fails with probability " : "fails with at most ";
        return verb + calculated.failure() + ", claimed " + calculated.claimed();
    }
}
