package twosteps.suite.adversaries;

import java.util.List;
import twosteps.model.churn.Schedule;
import twosteps.model.internal.Names;

/** The built-in adversaries. */
public final class Adversaries {

    /** Never moves. */
    public static final Strategy NONE = Strategy.of("none", () -> Schedule.EMPTY);

    /** Replaces random nodes at the full budget. */
    public static final Strategy RANDOM = Strategy.of("random", RandomChurn::new);

    /** Replaces the oldest nodes as soon as the budget allows. */
    public static final Strategy OLDEST = Strategy.of("oldest", () -> Habits::oldestFirst);

    /** Fills the network, waits a window, and then spends the largest budget in one round. */
    public static final Strategy BURST = Strategy.of("burst", () -> Habits::burst);

    /** Makes as many nodes fresh as it may, and replaces them all in every round. */
    public static final Strategy FRESH = Strategy.of("fresh", () -> Habits::replaceFresh);

    /** Joins nodes through the youngest lawful hosts, and removes each host afterwards. */
    public static final Strategy CHAIN = Strategy.of("chain", () -> Habits::chain);

    /** In odd rounds, removes the nodes that the visible edges show to be neighbours. */
    public static final Strategy CLUSTER = Strategy.of("cluster", Cluster::new);

    /** Adds a node and removes every member that it is seen to ask for a slot. */
    public static final Strategy SPONSOR_HUNTER = Strategy.of("sponsor-hunter", SponsorHunter::new);

    /** Reads positions in the visible JOINs, and removes the nodes around one point. */
    public static final Strategy EAVESDROPPER = Strategy.of("eavesdropper", Eavesdropper::new);

    /** Joins nodes through a fresh host, and removes all whom that host is seen to ask, which includes much of their gifts. */
    public static final Strategy GIFT = Strategy.of("gift", Gift::new);

    private Adversaries() {}

    public static List<Strategy> all() {
        return List.of(NONE, RANDOM, OLDEST, BURST, FRESH, CHAIN, CLUSTER, SPONSOR_HUNTER, EAVESDROPPER, GIFT);
    }

    public static Strategy named(String name) {
        return Names.find("adversary", name, all(), Strategy::name);
    }
}
