package twosteps.suite.adversaries;

import java.util.List;
import twosteps.model.churn.Schedule;
import twosteps.model.internal.Names;

/** The built-in adversaries. */
public final class Adversaries {
    public static final Strategy NONE = Strategy.of("none", "never moves", () -> Schedule.EMPTY);
    public static final Strategy RANDOM =
            Strategy.of("random", "replaces random nodes at the full budget", RandomChurn::new);
    public static final Strategy OLDEST =
            Strategy.of("oldest", "replaces the oldest nodes as soon as the budget allows", () -> Habits::oldestFirst);
    public static final Strategy BURST = Strategy.of(
            "burst",
            "fills the network, waits a window, and then spends the largest budget in one round",
            () -> Habits::burst);
    public static final Strategy FRESH = Strategy.of(
            "fresh",
            "makes as many nodes fresh as it may, and replaces them all in every round",
            () -> Habits::replaceFresh);
    public static final Strategy CHAIN = Strategy.of(
            "chain",
            "joins nodes through the youngest lawful hosts, and removes each host afterwards",
            () -> Habits::chain);
    public static final Strategy CLUSTER = Strategy.of(
            "cluster", "in odd rounds, removes the nodes that the visible edges show to be neighbours", Cluster::new);
    public static final Strategy SPONSOR_HUNTER = Strategy.of(
            "sponsor-hunter",
            "adds a node and removes every member that it is seen to ask for a slot",
            SponsorHunter::new);
    public static final Strategy EAVESDROPPER = Strategy.of(
            "eavesdropper",
            "reads positions in the visible JOINs, and removes the nodes around one point",
            Eavesdropper::new);

    private Adversaries() {}

    public static List<Strategy> all() {
        return List.of(NONE, RANDOM, OLDEST, BURST, FRESH, CHAIN, CLUSTER, SPONSOR_HUNTER, EAVESDROPPER);
    }

    public static Strategy named(String name) {
        return Names.find("adversary", name, all(), Strategy::name);
    }
}
