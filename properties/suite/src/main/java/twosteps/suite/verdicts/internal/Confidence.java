package twosteps.suite.verdicts.internal;

/** The chances of being wrong that the statistics accept. */
public final class Confidence {
    /** Each side of the two-sided 99% interval. */
    public static final double REPORTED_ERROR = 0.005;

    /** A refutation may be wrong with this probability. */
    public static final double REFUTATION_ERROR = 1e-6;

    private Confidence() {}
}
