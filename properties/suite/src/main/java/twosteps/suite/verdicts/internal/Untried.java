package twosteps.suite.verdicts.internal;

/** Marks the runs that are no evidence either way. */
public final class Untried {
    /** Journals keep it among a run's situations, so it never changes. */
    public static final String BROKE_FIRST = "break before the claim was tried";

    private Untried() {}
}
