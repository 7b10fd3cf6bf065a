package twosteps.suite.checks.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** Settles a statement for given parameters by a calculated failure probability. */
public record Calculated(String method, Parameters own, Function<Parameters, Bound> bound) implements Check {
    /** A bound that treats churn as blind to positions and connections. It gives up where the adversary is not late enough. */
    public static Calculated givenBlindChurn(String method, Function<Parameters, Bound> bound) {
        Bound.Term seen = new Bound.Term(
                "the adversary can aim, as it sees positions or tokens while they are in use", LogProbability.ONE);
        return new Calculated(
                method,
                Preset.PAPER.parameters(),
                parameters -> isChurnBlind(parameters)
                        ? bound.apply(parameters)
                        : bound.apply(parameters).or(List.of(seen)));
    }

    public static boolean isChurnBlind(Parameters parameters) {
        int lambda = parameters.lambda();
        return parameters.late() >= 2
                && parameters.contentLate() >= parameters.window()
                && parameters.bootstrap() >= 2 * lambda + 4;
    }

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
        return Finding.calculated(calculated.meetsClaim(), failure(calculated), evidence(calculated), parameters);
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        Bound calculated = bound.apply(witness.parameters());
        calculated
                .terms()
                .forEach(term -> story.accept((calculated.kind() == Bound.Kind.LOWER ? "unless " : "") + term.event()
                        + ": " + term.probability()));
        return failure(calculated);
    }

    private static Optional<Failure> failure(Bound calculated) {
        return calculated.refutesClaim()
                ? Optional.of(Failure.of("too-likely", evidence(calculated)))
                : Optional.empty();
    }

    private static String evidence(Bound calculated) {
        return "fails with " + calculated.figure() + ", claimed " + calculated.claimed();
    }
}
