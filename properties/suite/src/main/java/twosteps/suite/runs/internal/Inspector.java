package twosteps.suite.runs.internal;

import java.util.function.Supplier;
import twosteps.suite.verdicts.Failure;

/** A watcher with a memory of its own, which builds up one trial. */
public abstract class Inspector implements Watch.Watcher<Trial> {
    private Trial soFar = Trial.PASSED;

    protected final void note(String situation, boolean arose) {
        soFar = soFar.noting(situation, arose);
    }

    protected final void failIf(boolean fails, Supplier<Failure> how) {
        soFar = soFar.failingIf(fails, how);
    }

    protected final boolean hasSeen(String situation) {
        return soFar.situations().contains(situation);
    }

    @Override
    public Trial result() {
        return soFar;
    }
}
