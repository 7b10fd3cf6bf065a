package twosteps.model.lemmas.internal.probability;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import twosteps.model.chance.internal.laws.Block;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.NegativeCorrelation;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;

/** The events of the statements about negative association. Each takes the operation that it is about. */
public final class Association {
    /** Dependent variables met the hypothesis. Independent ones satisfy most of these statements trivially. */
    static final String DEPENDENCE = "dependent law";

    private static final String RISING = "non-decreasing function";
    private static final String FALLING = "non-increasing function";

    private Association() {}

    public record Pair(SmallLaw first, SmallLaw second) {}

    /** Corollary 1, for the laws that a reading admits. The families that the paper takes to be associated must be so. */
    public static CaseEvent<SmallLaw> impliesCorrelation(
            Predicate<JointLaw> admits, Function<SmallLaw, JointLaw> model) {
        return new CaseEvent<>(
                SmallLaw.class,
                recipe -> {
                    JointLaw law = model.apply(recipe);
                    if (!admits.test(law)) {
                        return Trial.PASSED;
                    }
                    Optional<Violation> notAssociated = Dependence.againstAssociation(law);
                    if (notAssociated.isPresent()) {
                        return recipe.family().isPresent() ? Trial.of(notAssociated) : Trial.PASSED;
                    }
                    Trial trial =
                            Trial.of(NegativeCorrelation.violation(law).map(excess -> correlated(excess, recipe)));
                    return recipe.family()
                            .map(family -> trial.noting(family, Dependence.exists(law)))
                            .orElse(trial);
                },
                SmallLaw.PERMUTATION,
                SmallLaw.URN,
                SmallLaw.OCCUPANCY);
    }

    /** Proposition 2. */
    public static CaseEvent<Pair> isKeptByUnion(BinaryOperator<JointLaw> union) {
        return new CaseEvent<>(
                Pair.class,
                pair -> {
                    JointLaw first = pair.first().joint();
                    JointLaw second = pair.second().joint();
                    if (!Dependence.isAssociated(first) || !Dependence.isAssociated(second)) {
                        return Trial.PASSED;
                    }
                    return Trial.of(Dependence.againstAssociation(union.apply(first, second)))
                            .noting(DEPENDENCE, Dependence.exists(first) && Dependence.exists(second));
                },
                DEPENDENCE);
    }

    /** Proposition 3. An image counts only if its variables are still dependent. */
    public static CaseEvent<Mapping> isKeptByImage(BiFunction<JointLaw, List<Block>, JointLaw> image) {
        return new CaseEvent<>(
                Mapping.class,
                mapping -> {
                    JointLaw before = mapping.law().joint();
                    return Dependence.isAssociated(before)
                            ? associated(image.apply(before, mapping.blocks()), mapping.falling() ? FALLING : RISING)
                            : Trial.PASSED;
                },
                RISING,
                FALLING);
    }

    /** Lemma 15, where the sum is 1. */
    public static CaseEvent<JointLaw> ofBitsWithSum(int sum) {
        return new CaseEvent<>(
                JointLaw.class,
                law -> TabulatedSum.Listed.holdsBits(law) && law.sum().equals(JointLaw.certain(List.of(sum)))
                        ? associated(law, DEPENDENCE)
                        : Trial.PASSED,
                DEPENDENCE);
    }

    public static boolean isNonNegative(JointLaw law) {
        return law.outcomes().stream().flatMap(List::stream).allMatch(value -> value >= 0);
    }

    private static Trial associated(JointLaw law, String ifDependent) {
        return Trial.of(Dependence.againstAssociation(law)).noting(ifDependent, Dependence.exists(law));
    }

    private static Violation correlated(NegativeCorrelation.Violation excess, SmallLaw recipe) {
        String product = excess.subset().stream().map(index -> "X" + index).collect(Collectors.joining("·"));
        return Violation.of(
                "positive-correlation",
                "E[" + product + "] = " + Weights.text(excess.meanOfProduct()) + " > "
                        + Weights.text(excess.productOfMeans()) + " for " + recipe);
    }
}
