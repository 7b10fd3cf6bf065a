package twosteps.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import twosteps.model.chance.internal.tails.LogProbability;

/** Numbers as they stand in evidence and messages. */
public final class Words {
    private Words() {}

    /** "1 run", "2,000 runs". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String rate(double probability) {
        return LogProbability.of(probability).toString();
    }

    public static String bytes(double bytes) {
        return bytes < 0x1p30
                ? String.format(Locale.ROOT, "%,.0f MiB", Math.ceil(bytes / 0x1p20))
                : String.format(Locale.ROOT, "%,.1f GiB", bytes / 0x1p30);
    }

    /** Four digits, such as 0.1333, 1,680 or 2.7e11. Whole numbers below a million stay exact. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (size == 0 || (size >= 1000 && size < 1e6)) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        if (size >= 0.001 && size < 1000) {
            return new BigDecimal(value)
                    .round(new MathContext(4))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return String.format(Locale.ROOT, "%.2e", value).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
    }
}
