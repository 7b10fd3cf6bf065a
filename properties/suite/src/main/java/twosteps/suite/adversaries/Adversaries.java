package twosteps.suite.adversaries;

import java.util.List;
import twosteps.model.churn.Schedule;
import twosteps.model.internal.Names;

/** The built-in adversaries. */
public final class Adversaries {
    public static final Strategy NONE = Strategy.of("none", "never moves", () -> Schedule.EMPTY);

    public static final Strategy RANDOM =
            Strategy.of("random", "replaces random nodes at the full budget", RandomChurn::new);

    private Adversaries() {}

    public static List<Strategy> all() {
        return List.of(NONE, RANDOM);
    }

    public static Strategy named(String name) {
        return Names.find("adversary", name, all(), Strategy::name);
    }
}
