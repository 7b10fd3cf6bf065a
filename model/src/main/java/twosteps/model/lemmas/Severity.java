package twosteps.model.lemmas;

import java.util.Locale;

/** How much must change where a statement is false as printed, the most first. */
public enum Severity {
    /** A hypothesis, an order of growth or an argument must change. */
    SUBSTANTIVE,
    /** A constant must change. */
    CONSTANT,
    /** The context shows what was meant. */
    WORDING;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
