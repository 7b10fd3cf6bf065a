package twosteps.model.parameters;

import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.internal.Fractions;

/** The values that a parameter may take. */
record Range(String description, Predicate<BigFraction> allows) {
    static Range whole(int least, int most) {
        return new Range(
                "a whole number from " + least + " to " + most,
                value -> Fractions.isWhole(value) && compare(value, least) >= 0 && compare(value, most) <= 0);
    }

    static Range positive(int most) {
        return new Range(
                "a number above 0 and at most " + most, value -> compare(value, 0) > 0 && compare(value, most) <= 0);
    }

    static Range share() {
        return new Range("at least 0 and below 1", value -> compare(value, 0) >= 0 && compare(value, 1) <= 0);
    }

    static Range factor(int most) {
        return new Range("a number from 1 to " + most, value -> compare(value, 1) >= 0 && compare(value, most) <= 0);
    }

    private static int compare(BigFraction value, int limit) {
        return value.compareTo(new BigFraction(limit));
    }
}
