package twosteps.model.chance.internal.tails;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A probability held as its natural logarithm, so that 10⁻¹⁰⁰⁰⁰ is as easy to work with as 1/2. */
public record LogProbability(double ln) implements Comparable<LogProbability> {
    public static final LogProbability ZERO = new LogProbability(Double.NEGATIVE_INFINITY);
    public static final LogProbability ONE = new LogProbability(0);

    private static final double LN_HALF = Math.log(0.5);
    private static final double LN_TEN = Math.log(10);

    public LogProbability {
        if (Double.isNaN(ln) || ln > 0) {
            throw new IllegalArgumentException("the logarithm of a probability is at most 0, but got " + ln);
        }
        // Records tell −0.0 from 0.0, and there is only one certainty.
        ln = ln == 0 ? 0 : ln;
    }

    public static LogProbability of(double probability) {
        Require.probability(probability);
        return new LogProbability(Math.log(probability));
    }

    public static LogProbability ofLn(double ln) {
        return new LogProbability(ln);
    }

    /** For bounds that may exceed one, and for values that rounding may have pushed above it. */
    public static LogProbability ofLnCapped(double ln) {
        return new LogProbability(Math.min(0, ln));
    }

    public double log10() {
        return ln / LN_TEN;
    }

    /** The plain probability, which underflows to 0 below about 10⁻³²³. */
    public double value() {
        return Math.exp(ln);
    }

    /** The union bound on two events, capped at one. */
    public LogProbability plus(LogProbability other) {
        if (equals(ZERO)) {
            return other;
        }
        return ofLnCapped(Math.max(ln, other.ln) + Math.log1p(Math.exp(-Math.abs(ln - other.ln))));
    }

    /** The probability that two independent events both happen. */
    public LogProbability times(LogProbability other) {
        return new LogProbability(ln + other.ln);
    }

    /** The union bound on {@code count} events of this probability, capped at one. */
    public LogProbability times(double count) {
        Require.finiteAndNotNegative("a count of events", count);
        return ofLnCapped(ln + Math.log(count));
    }

    /** The probability that {@code exponent} independent events like this one all happen; one if there are none. */
    public LogProbability pow(double exponent) {
        Require.finiteAndNotNegative("an exponent", exponent);
        return exponent == 0 ? ONE : new LogProbability(ln * exponent);
    }

    /** 1 − p, accurate at both ends. The complement of a value below about 10⁻³²³ is {@link #ONE}. */
    public LogProbability complement() {
        return new LogProbability(ln > LN_HALF ? Math.log(-Math.expm1(ln)) : Math.log1p(-Math.exp(ln)));
    }

    @Override
    public int compareTo(LogProbability other) {
        return Double.compare(ln, other.ln);
    }

    /** Such as 0.501, 7.62e-18, 1.8e-965 or 1 - 2e-9. Only {@link #ZERO} and {@link #ONE} print as 0 and 1. */
    @Override
    public String toString() {
        if (equals(ZERO) || equals(ONE)) {
            return equals(ZERO) ? "0" : "1";
        }
        if (value() > 0.9992) {
            return "1 - " + complement();
        }
        return value() >= 0.0009995 ? plain(rounded(value(), 3)) : scientific();
    }

    private String scientific() {
        BigDecimal exponent = BigDecimal.valueOf(log10()).setScale(0, RoundingMode.FLOOR);
        // A long exponent uses up the accurate digits of the logarithm, and leaves fewer for the mantissa.
        int digits = log10() < -99 ? 2 : 3;
        BigDecimal mantissa = rounded(Math.pow(10, log10() - Math.floor(log10())), digits);
        return mantissa.compareTo(BigDecimal.TEN) == 0
                ? "1e" + plain(exponent.add(BigDecimal.ONE))
                : plain(mantissa) + "e" + plain(exponent);
    }

    private static BigDecimal rounded(double number, int digits) {
        return BigDecimal.valueOf(number).round(new MathContext(digits));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
