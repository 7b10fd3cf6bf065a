package twosteps.model.lemmas.internal.bounds;

import java.util.List;
import java.util.function.Function;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.parameters.Parameters;

/** Most bounds treat churn as blind to positions and connections, which it is only if the adversary is late enough. */
public final class BlindChurn {
    private static final Bound.Term AIMED = new Bound.Term(
            "the adversary can aim, as it sees positions or tokens while they are in use", LogProbability.ONE);

    private BlindChurn() {}

    static boolean isGiven(Parameters parameters) {
        return Hypotheses.ofBlindChurn(parameters.scheme()).stream()
                .allMatch(hypothesis -> hypothesis.holdsFor(parameters));
    }

    /** The same bound, which gives up where the adversary can aim. */
    public static Function<Parameters, Bound> bound(Function<Parameters, Bound> ifBlind) {
        return parameters -> isGiven(parameters)
                ? ifBlind.apply(parameters)
                : ifBlind.apply(parameters).or(List.of(AIMED));
    }
}
