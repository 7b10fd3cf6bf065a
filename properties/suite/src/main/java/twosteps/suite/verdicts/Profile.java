package twosteps.suite.verdicts;

import java.util.List;
import java.util.Locale;
import twosteps.model.internal.Names;

/** How hard a check samples. */
public enum Profile {
    /** Down to a failure rate of 0.05. */
    QUICK,
    /** Down to a failure rate of n⁻ᵏ, with ten times the generated cases. */
    THOROUGH;

    public static Profile named(String name) {
        return Names.find("profile", name, List.of(values()), Profile::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
