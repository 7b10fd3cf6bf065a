package twosteps.suite.claims.internal.probability;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.NegativeCorrelation;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.model.lemmas.Severity;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;

/** Corollary 1: negatively associated variables are negatively correlated. */
final class NaCorrelation {
    static final Definition CLAIM = Definition.erratum(
            "na-correlation",
            "Corollary 1",
            "Association implies negative correlation",
            LawSearch.NOTES,
            Severity.WORDING,
            "A product of variables that can be negative is not monotone, so association says nothing about it.",
            new Statement(
                    "Negatively associated variables have E[∏ Xi] ≤ ∏ E[Xi] for every subset.",
                    List.of(),
                    check(-2, law -> true, SmallLaw::joint)),
            new Statement(
                    "Non-negative, negatively associated variables have E[∏ Xi] ≤ ∏ E[Xi] for every subset.",
                    List.of(),
                    check(0, NaCorrelation::isNonNegative, SmallLaw::joint)));

    private NaCorrelation() {}

    /**
     * The search for one reading.
     *
     * @param least the least value that is generated
     * @param admits what the reading asks of the variables besides association
     * @param model the law that a recipe stands for
     */
    static Searched<SmallLaw> check(int least, Predicate<JointLaw> admits, Function<SmallLaw, JointLaw> model) {
        return LawSearch.of(
                "jqwik generates small laws, and both properties are decided in exact fractions. Permutations, draws from an urn and occupancies must also turn out negatively associated.",
                () -> SmallLaws.upTo(4, least),
                recipe -> judge(recipe, model.apply(recipe), admits),
                new SmallLawCodec(),
                200,
                List.of(SmallLaw.PERMUTATION, SmallLaw.URN, SmallLaw.OCCUPANCY));
    }

    private static Trial judge(SmallLaw recipe, JointLaw law, Predicate<JointLaw> admits) {
        if (!admits.test(law)) {
            return Trial.PASSED;
        }
        Optional<Failure> notAssociated = Dependence.againstAssociation(law);
        if (notAssociated.isPresent()) {
            // A table merely misses the hypothesis. The other laws are associated by the paper's own word.
            return recipe.family().isPresent() ? Trial.of(notAssociated) : Trial.PASSED;
        }
        Trial trial = Trial.of(NegativeCorrelation.violation(law).map(violation -> failure(violation, recipe)));
        return recipe.family()
                .map(family -> trial.noting(family, Dependence.exists(law)))
                .orElse(trial);
    }

    private static boolean isNonNegative(JointLaw law) {
        return law.outcomes().stream().flatMap(List::stream).allMatch(value -> value >= 0);
    }

    private static Failure failure(NegativeCorrelation.Violation violation, SmallLaw recipe) {
        String product = violation.subset().stream().map(index -> "X" + index).collect(Collectors.joining("·"));
        return Failure.of(
                "positive-correlation",
                "E[" + product + "] = " + Weights.text(violation.meanOfProduct()) + " > "
                        + Weights.text(violation.productOfMeans()) + " for " + recipe);
    }
}
