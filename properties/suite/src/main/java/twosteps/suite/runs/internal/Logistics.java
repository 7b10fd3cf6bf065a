package twosteps.suite.runs.internal;

import java.util.Optional;

/** Where the runs of one command are played and kept, and whether they must stop. None of it changes a whole result. */
public final class Logistics {
    private final Journal journal;
    private final Optional<Cluster> cluster;
    private volatile boolean stopRequested;
    private volatile boolean cutShort;

    public Logistics() {
        this(Journal.NONE, Optional.empty());
    }

    public Logistics(Journal journal, Optional<Cluster> cluster) {
        this.journal = journal;
        this.cluster = cluster;
    }

    Journal journal() {
        return journal;
    }

    Optional<Cluster> cluster() {
        return cluster;
    }

    public void requestStop() {
        stopRequested = true;
    }

    /** Whoever asks has work left, so a yes makes the result partial. */
    public boolean mustStop() {
        if (stopRequested) {
            cutShort = true;
        }
        return stopRequested;
    }

    public boolean wasCutShort() {
        return cutShort;
    }
}
