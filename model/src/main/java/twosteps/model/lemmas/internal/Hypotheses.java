package twosteps.model.lemmas.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.design.Scheme;
import twosteps.model.lemmas.Hypothesis;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/** What the paper assumes. */
public final class Hypotheses {
    public static final Hypothesis PAPERS_CHURN = Hypothesis.of(
            "alpha <= 1/16 and kappa <= 17/16",
            given -> given.get(Parameter.ALPHA).compareTo(new BigFraction(1, 16)) <= 0
                    && given.get(Parameter.KAPPA).compareTo(new BigFraction(17, 16)) <= 0);
    public static final Hypothesis SWARMS_FIT = Hypothesis.of(
            "a swarm is shorter than the ring",
            given -> given.halfSwarm().multiply(2).compareTo(new BigFraction(given.nodes())) < 0);

    /** A union over the nodes costs a factor n, which a smaller k could not pay for. */
    public static final Hypothesis HIGH_PROBABILITY = Hypothesis.atLeast(Parameter.K, 1);

    /** The paper takes τ to be O(log n), and with it δ and φ to be small. This is how far the bounds reach. */
    public static final Hypothesis FEW_TOKENS =
            Hypothesis.of("tau <= 50n", given -> given.tokensPerRound() <= 50L * given.nodes());

    public static final Hypothesis LARGE_NETWORK = timesK(Parameter.N, 1_000_000);
    public static final Hypothesis LARGE_SWARMS = timesK(Parameter.C, 510);
    public static final Hypothesis MANY_COPIES = Hypothesis.atLeast(Parameter.R, 16);
    public static final Hypothesis LATE_EDGES = Hypothesis.atLeast(Parameter.LATE, 2);
    public static final Hypothesis LATE_CONTENTS = twoLambdaPlus(Parameter.CONTENT_LATE, 7, "");
    public static final Hypothesis FULL_BOOTSTRAP = twoLambdaPlus(Parameter.BOOTSTRAP, 4, " by our JOIN timing");

    /** What keeps the adversary from aiming. */
    public static final List<Hypothesis> OF_BLIND_CHURN = List.of(LATE_EDGES, LATE_CONTENTS, FULL_BOOTSTRAP);

    private static final List<Hypothesis> OF_BLIND_CHURN_IN_ONE_STEP = List.of(
            Hypothesis.atLeast(Parameter.LATE, 1),
            atLeast(Parameter.CONTENT_LATE, "λ+4", given -> new BigFraction(given.lambda() + 4)),
            atLeast(Parameter.BOOTSTRAP, "λ+1", given -> new BigFraction(given.lambda() + 1)));

    /** What the lemmas about routing under churn assume. */
    public static final List<Hypothesis> OF_ROUTING = List.of(
            HIGH_PROBABILITY,
            LARGE_SWARMS,
            SWARMS_FIT,
            MANY_COPIES,
            PAPERS_CHURN,
            LATE_EDGES,
            LATE_CONTENTS,
            FULL_BOOTSTRAP);

    /** All that Section 4 assumes, with the ratio that its text chooses between Lemmas 27 and 28. */
    public static final List<Hypothesis> OF_SECTION_4 = plus(
            OF_ROUTING,
            LARGE_NETWORK,
            timesKLambda(Parameter.DELTA, 60),
            timesKLambda(Parameter.TAU, 26_000),
            atLeast(
                    Parameter.TAU,
                    "100(φ+1)δ",
                    given -> given.get(Parameter.DELTA).multiply(100L * (given.joinersPerHost() + 1))),
            FEW_TOKENS);

    private Hypotheses() {}

    public record Least(Parameter parameter, Function<Parameters, BigFraction> value) {}

    public static Hypothesis atLeast(Parameter parameter, String formula, Function<Parameters, BigFraction> least) {
        return Hypothesis.atLeast(formula, new Least(parameter, least));
    }

    public static List<Hypothesis> ofBlindChurn(Scheme scheme) {
        return scheme == Scheme.TWO_STEP ? OF_BLIND_CHURN : OF_BLIND_CHURN_IN_ONE_STEP;
    }

    /** The same, with one-step's own limits on what the adversary sees. */
    public static List<Hypothesis> forOneStep(List<Hypothesis> papers) {
        return papers.stream()
                .map(paper -> OF_BLIND_CHURN_IN_ONE_STEP.stream()
                        .filter(ours -> limited(ours).equals(limited(paper)))
                        .findFirst()
                        .orElse(paper))
                .toList();
    }

    private static Optional<Parameter> limited(Hypothesis hypothesis) {
        return hypothesis.least().map(Least::parameter);
    }

    public static Hypothesis timesK(Parameter parameter, int factor) {
        return atLeast(parameter, factor + "k", given -> given.get(Parameter.K).multiply(factor));
    }

    public static Hypothesis twoLambdaPlus(Parameter parameter, int more, String why) {
        return atLeast(parameter, "2λ+" + more + why, given -> new BigFraction(2 * given.lambda() + more));
    }

    private static Hypothesis timesKLambda(Parameter parameter, int factor) {
        return atLeast(parameter, factor + "kλ", given -> given.get(Parameter.K).multiply(factor * given.lambda()));
    }

    public static List<Hypothesis> plus(List<Hypothesis> standing, Hypothesis... more) {
        return Stream.concat(standing.stream(), Stream.of(more)).toList();
    }
}
