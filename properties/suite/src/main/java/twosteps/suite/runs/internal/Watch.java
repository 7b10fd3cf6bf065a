package twosteps.suite.runs.internal;

import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;

/**
 * Something to record of each run. Equal watches are started once a run, so claims share the work by sharing the value.
 *
 * @param <T> what it has found at the end
 */
public interface Watch<T> {
    Watcher<T> start(Setup setup);

    /** Follows one run, on one thread. */
    interface Watcher<T> {
        /** Called after every round, up to and including the one that breaks the overlay. */
        void see(World world);

        T result();
    }

    /** A watch that folds the rounds into a trial. */
    static Watch<Trial> folding(Fold fold) {
        return setup -> new Watcher<>() {
            private Trial soFar = Trial.PASSED;

            @Override
            public void see(World world) {
                soFar = fold.next(soFar, world, setup);
            }

            @Override
            public Trial result() {
                return soFar;
            }
        };
    }

    interface Fold {
        Trial next(Trial soFar, World world, Setup setup);
    }
}
