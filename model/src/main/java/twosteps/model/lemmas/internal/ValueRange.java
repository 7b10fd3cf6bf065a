package twosteps.model.lemmas.internal;

import twosteps.model.internal.Words;

/** A closed range of numbers: what is known of a quantity, or what a statement allows it to be. */
public record ValueRange(double low, double high) {
    public static ValueRange atMost(double high) {
        return new ValueRange(Double.NEGATIVE_INFINITY, high);
    }

    public static ValueRange atLeast(double low) {
        return new ValueRange(low, Double.POSITIVE_INFINITY);
    }

    public static ValueRange around(double centre, double margin) {
        return new ValueRange(centre - margin, centre + margin);
    }

    public boolean contains(ValueRange other) {
        return low <= other.low && other.high <= high;
    }

    public boolean excludes(ValueRange other) {
        return other.high < low || high < other.low;
    }

    @Override
    public String toString() {
        if (Double.isInfinite(low)) {
            return "at most " + Words.number(high);
        }
        if (Double.isInfinite(high)) {
            return "at least " + Words.number(low);
        }
        return low == high ? Words.number(low) : Words.number(low) + " to " + Words.number(high);
    }
}
