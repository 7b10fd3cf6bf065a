package twosteps.suite.claims.internal.probability;

import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.Combinators;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;

/** One inequality in the style of Lemma 4, with the divisor of its exponent and what it assumes of the bits. */
record TailBound(Tail tail, BigFraction divisor, Predicate<BitSum> hypothesis) {
    /** The bound is below 1/100 and the tail above its square, so an exponent twice as large would have failed. */
    private static final String CLOSE_CALL = "tail close to its bound";

    private static final LogProbability SMALL = LogProbability.of(0.01);

    Searched<Deviation> check() {
        return LawSearch.of(
                "jqwik generates sums of independent and dependent bits, and their exact tails are compared with the bound.",
                () -> Combinators.combine(BitSums.all(), tail.deltas())
                        .as(Deviation::new)
                        .withoutEdgeCases(),
                this::judge,
                new DeviationCodec(tail),
                500,
                List.of(LawSearch.DEPENDENCE, CLOSE_CALL));
    }

    Trial judge(Deviation deviation) {
        BitSum sum = deviation.sum();
        BigFraction mean = sum.mean();
        Tail.Event event = tail.event(sum, mean, deviation.delta());
        LogProbability actual = event.probability();
        // An impossible event tests no bound, and the hypothesis is the costly part.
        if (actual.equals(LogProbability.ZERO) || !hypothesis.test(sum)) {
            return Trial.PASSED;
        }
        LogProbability bound = tail.bound(mean, deviation.delta(), divisor);
        return Trial.PASSED
                .noting(LawSearch.DEPENDENCE, sum.isDependent())
                .noting(CLOSE_CALL, bound.compareTo(SMALL) < 0 && actual.compareTo(bound.pow(2)) > 0)
                .failingIf(actual.compareTo(bound) > 0, () -> failure(event, bound, deviation));
    }

    private static Failure failure(Tail.Event event, LogProbability bound, Deviation deviation) {
        String actual = event.probability().toString();
        // Shrinking ends where the bound barely fails, so the two can agree in every digit that is shown.
        String excess = actual.equals(bound.toString()) ? " just exceeds " : " = " + actual + " > ";
        return Failure.of("heavy-tail", "P(" + event.text() + ")" + excess + bound + " for " + deviation);
    }
}
