package twosteps.model.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** Exact numbers as people write them: 12, 0.5, 1e6, 1/16 or 5%. */
public final class Fractions {
    /** Far more than any parameter needs; 1e999999999 must not be expanded. */
    private static final int MOST_DIGITS = 100;

    private Fractions() {}

    public static Optional<BigFraction> parse(String text) {
        if (text.strip().endsWith("%")) {
            return decimal(text.substring(0, text.lastIndexOf('%'))).map(percent -> percent.divide(100));
        }
        int slash = text.indexOf('/');
        if (slash < 0) {
            return decimal(text);
        }
        return decimal(text.substring(slash + 1))
                .filter(divisor -> divisor.getNumerator().signum() != 0)
                .flatMap(divisor -> decimal(text.substring(0, slash)).map(dividend -> dividend.divide(divisor)));
    }

    /** A short exact form, such as 0.25 or 1/16, that {@link #parse} reads back. */
    public static String format(BigFraction value) {
        if (isWhole(value)) {
            return value.getNumerator().toString();
        }
        String ratio = value.getNumerator() + "/" + value.getDenominator();
        String decimal = new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
                .toPlainString();
        return decimal.length() <= Math.max(ratio.length(), "0.25".length())
                        && parse(decimal).equals(Optional.of(value))
                ? decimal
                : ratio;
    }

    public static boolean isWhole(BigFraction value) {
        return value.getDenominator().equals(BigInteger.ONE);
    }

    public static long floor(BigFraction value) {
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), 0, RoundingMode.FLOOR)
                .longValueExact();
    }

    public static long ceil(BigFraction value) {
        return -floor(value.negate());
    }

    private static Optional<BigFraction> decimal(String text) {
        if (text.length() > MOST_DIGITS) {
            return Optional.empty();
        }
        try {
            BigDecimal number = new BigDecimal(text.strip());
            if (Math.abs((long) number.scale()) > MOST_DIGITS) {
                return Optional.empty();
            }
            return Optional.of(new BigFraction(number.unscaledValue()).divide(new BigFraction(10).pow(number.scale())));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }
}
