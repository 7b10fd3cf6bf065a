package twosteps.model.churn;

import java.util.Locale;

/** What an adversary must keep to. */
public enum Rule {
    /** Edges are visible only once they are late enough. */
    LATENESS,
    /** No churn before round B. */
    BOOTSTRAP,
    /** Only a node of the previous round can leave, and only once. */
    PRESENT_NODE,
    /** An id is not negative and is never used again. */
    NEW_ID,
    /** A host is live and joined at least two rounds ago. */
    HOST_AGE,
    /** A host takes at most φ joiners a round. */
    HOST_LOAD,
    /** At least n nodes. */
    MIN_SIZE,
    /** At most κn nodes. */
    MAX_SIZE,
    /** At least (1 − α)n nodes last through every window of T rounds. */
    CHURN_RATE;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
