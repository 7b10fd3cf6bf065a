package twosteps.model.lemmas.internal.probability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.NegativeAssociation;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.model.lemmas.internal.Violation;

/** How the variables of a listed law depend on each other, decided in exact fractions. */
public final class Dependence {
    private Dependence() {}

    /** Whether the law differs from the product of its marginals. */
    public static boolean exists(JointLaw law) {
        List<Map<List<Integer>, BigFraction>> marginals = IntStream.range(0, law.dimension())
                .mapToObj(index -> law.marginal(List.of(index)).weights())
                .toList();
        // Both laws add up to one, so it is enough that they agree on the possible outcomes.
        return law.weights().entrySet().stream()
                .anyMatch(entry -> !entry.getValue().equals(product(marginals, entry.getKey())));
    }

    private static BigFraction product(List<Map<List<Integer>, BigFraction>> marginals, List<Integer> outcome) {
        return IntStream.range(0, outcome.size())
                .mapToObj(index -> marginals.get(index).getOrDefault(List.of(outcome.get(index)), BigFraction.ZERO))
                .reduce(BigFraction.ONE, BigFraction::multiply);
    }

    public static boolean isAssociated(JointLaw law) {
        return againstAssociation(law).isEmpty();
    }

    /** How the law fails to be negatively associated, if it does. */
    static Optional<Violation> againstAssociation(JointLaw law) {
        try {
            return NegativeAssociation.violation(law).map(Dependence::failure);
        } catch (IllegalArgumentException tooLarge) {
            // Generated laws are far below the decider's limit, so this one came from a witness file.
            throw new BadInputException(String.valueOf(tooLarge.getMessage()), tooLarge);
        }
    }

    private static Violation failure(NegativeAssociation.Violation violation) {
        return Violation.of(
                "not-associated",
                "P(" + violation.first() + "; " + violation.second() + ") = " + Weights.text(violation.chanceOfBoth())
                        + " > " + Weights.text(violation.productOfChances()));
    }
}
