package twosteps.suite.internal.running;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Where the runs of one command are played and kept, and whether they must stop. None of it changes a whole result. */
public final class RunControl {
    private final Journal journal;
    private final Optional<Cluster> cluster;
    private final AtomicBoolean stopRequested;
    private final AtomicBoolean cutShort;

    public RunControl() {
        this(Journal.NONE, Optional.empty());
    }

    public RunControl(Journal journal, Optional<Cluster> cluster) {
        this(journal, cluster, new AtomicBoolean(), new AtomicBoolean());
    }

    private RunControl(
            Journal journal, Optional<Cluster> cluster, AtomicBoolean stopRequested, AtomicBoolean cutShort) {
        this.journal = journal;
        this.cluster = cluster;
        this.stopRequested = stopRequested;
        this.cutShort = cutShort;
    }

    /** For side work, which is played here and not kept, but stops with the command. */
    public RunControl aside() {
        return new RunControl(Journal.NONE, Optional.empty(), stopRequested, cutShort);
    }

    public Journal journal() {
        return journal;
    }

    Optional<Cluster> cluster() {
        return cluster;
    }

    public void requestStop() {
        stopRequested.set(true);
    }

    /** Whoever asks has work left, so a yes makes the result partial. */
    public boolean mustStop() {
        if (stopRequested.get()) {
            cutShort.set(true);
        }
        return cutShort.get();
    }

    /** For side work that the result is whole without. It stops with the command, and leaves no mark. */
    public RunControl dispensable() {
        return new RunControl(Journal.NONE, Optional.empty(), stopRequested, new AtomicBoolean());
    }

    public boolean wasCutShort() {
        return cutShort.get();
    }
}
