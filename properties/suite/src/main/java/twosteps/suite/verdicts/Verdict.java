package twosteps.suite.verdicts;

import java.util.Locale;

/** The four things that a check can say of a statement. */
public enum Verdict {
    /** Exact arithmetic, enumeration or a calculated bound settles it for the parameters shown. */
    PROVED,
    /** It was sampled, and passed every case or failed rarely enough. That is no proof. */
    SUPPORTED,
    /** There is an exact witness, or it fails more often than it claims, at confidence 1 − 10⁻⁶. */
    REFUTED,
    /** None of the others. */
    INCONCLUSIVE;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
