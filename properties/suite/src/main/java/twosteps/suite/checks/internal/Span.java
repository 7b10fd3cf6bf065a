package twosteps.suite.checks.internal;

import twosteps.suite.internal.Words;

/** A closed range of numbers: what is known of a quantity, or what a statement allows it to be. */
public record Span(double low, double high) {
    public static Span atMost(double high) {
        return new Span(Double.NEGATIVE_INFINITY, high);
    }

    public static Span atLeast(double low) {
        return new Span(low, Double.POSITIVE_INFINITY);
    }

    public static Span around(double centre, double margin) {
        return new Span(centre - margin, centre + margin);
    }

    boolean contains(Span other) {
        return low <= other.low && other.high <= high;
    }

    boolean excludes(Span other) {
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
