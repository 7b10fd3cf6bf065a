package twosteps.suite.internal;

import java.util.Locale;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.suite.verdicts.Interval;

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

    public static String interval(Interval interval) {
        return "[" + rate(interval.lower()) + ", " + rate(interval.upper()) + "]";
    }

    public static String bytes(double bytes) {
        return bytes < 0x1p30
                ? String.format(Locale.ROOT, "%,.0f MiB", Math.ceil(bytes / 0x1p20))
                : String.format(Locale.ROOT, "%,.1f GiB", bytes / 0x1p30);
    }
}
