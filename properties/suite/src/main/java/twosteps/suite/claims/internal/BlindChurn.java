package twosteps.suite.claims.internal;

import java.util.List;
import java.util.function.Function;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;

/** Most bounds treat churn as blind to positions and connections, which it is only if the adversary is late enough. */
public final class BlindChurn {
    private static final Bound.Term AIMED = new Bound.Term(
            "the adversary can aim, as it sees positions or tokens while they are in use", LogProbability.ONE);

    private BlindChurn() {}

    public static boolean isGiven(Parameters parameters) {
        return Hypothesis.OF_BLIND_CHURN.stream()
                .allMatch(hypothesis -> hypothesis.holdsFor().test(parameters));
    }

    /** A calculation at the paper's constants, which gives up where the adversary can aim. */
    public static Calculated calculated(String method, Function<Parameters, Bound> bound) {
        return new Calculated(
                method,
                Preset.PAPER.parameters(),
                parameters -> isGiven(parameters)
                        ? bound.apply(parameters)
                        : bound.apply(parameters).or(List.of(AIMED)));
    }
}
