package twosteps.suite.verdicts;

import java.util.List;
import java.util.Locale;
import twosteps.model.internal.Names;

/** Which form of a statement is meant. */
public enum Reading {
    PRINTED,
    REPAIRED;

    public static Reading named(String name) {
        return Names.find("reading", name, List.of(values()), Reading::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
