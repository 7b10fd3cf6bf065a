package twosteps.model.lemmas.internal.probability;

import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.tails.LogProbability;

/** Zero-one variables whose sum X has an exact mean and exact tails. */
public sealed interface BitSum permits ClassicalSum, TabulatedSum {
    /** A fraction, because rounding could move (1 + δ)·E[X] across a whole number. */
    BigFraction mean();

    LogProbability atLeast(long ones);

    LogProbability atMost(long ones);

    boolean isDependent();

    /** Definition 1. */
    boolean isNegativelyCorrelated();

    /** True for all negatively associated bits. Where association is too costly to decide, also for some others. */
    boolean mayBeAssociated();
}
