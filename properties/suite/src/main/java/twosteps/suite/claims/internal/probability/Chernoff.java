package twosteps.suite.claims.internal.probability;

import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.lemmas.Severity;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;

/** Lemma 4: the three Chernoff bounds. */
final class Chernoff {
    private static final String CORRELATED = "A sum X of negatively correlated bits has ";

    static final Definition UPPER = Definition.erratum(
            "chernoff-upper",
            "Lemma 4",
            "Chernoff bound above the mean",
            LawSearch.NOTES,
            Severity.CONSTANT,
            "The divisors of the upper and the lower tail are swapped, and 2 is too small for the upper one.",
            statement(
                    CORRELATED + "P(X ≥ (1+δ)E[X]) ≤ exp(−δ²E[X]/2) for 0 < δ < 1.",
                    Tail.UPPER,
                    2,
                    BitSum::isNegativelyCorrelated),
            statement(
                    CORRELATED + "P(X ≥ (1+δ)E[X]) ≤ exp(−δ²E[X]/3) for 0 < δ < 1.",
                    Tail.UPPER,
                    3,
                    BitSum::isNegativelyCorrelated));

    static final Definition LOWER = Definition.erratum(
            "chernoff-lower",
            "Lemma 4",
            "Chernoff bound below the mean",
            LawSearch.NOTES,
            Severity.SUBSTANTIVE,
            "The lower tail needs a limit on how often bits are zero together, and Definition 1 gives one only for ones.  The paper applies it only to bits that have one.",
            statement(
                    CORRELATED + "P(X ≤ (1−δ)E[X]) ≤ exp(−δ²E[X]/3) for 0 < δ < 1.",
                    Tail.LOWER,
                    3,
                    BitSum::isNegativelyCorrelated),
            statement(
                    "A sum X of negatively associated bits has P(X ≤ (1−δ)E[X]) ≤ exp(−δ²E[X]/2) for 0 < δ < 1.",
                    Tail.LOWER,
                    2,
                    BitSum::mayBeAssociated));

    static final Definition LARGE = Definition.holding(
            "chernoff-large",
            "Lemma 4",
            "Chernoff bound far above the mean",
            LawSearch.NOTES,
            "",
            statement(
                    CORRELATED + "P(X ≥ (1+δ)E[X]) ≤ exp(−δE[X]/3) for δ ≥ 1.",
                    Tail.LARGE,
                    3,
                    BitSum::isNegativelyCorrelated));

    private Chernoff() {}

    private static Statement statement(String text, Tail tail, int divisor, Predicate<BitSum> hypothesis) {
        return new Statement(text, List.of(), new TailBound(tail, new BigFraction(divisor), hypothesis).check());
    }
}
