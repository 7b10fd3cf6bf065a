package twosteps.suite.internal.reading;

/**
 * How much of a file is read before it is refused.
 *
 * @param bytes the size after unpacking
 * @param lineLength in characters
 */
public record Limits(long bytes, int lineLength) {
    public static final Limits SCHEDULE = new Limits(64L << 20, 1 << 20);

    /** An availability trace has all sessions of a node on one line. */
    public static final Limits TRACE = new Limits(4L << 30, 1 << 22);

    /** All moves of a witness stand on one line. */
    public static final Limits WITNESS = new Limits(512L << 20, 512 << 20);

    public static final Limits SOURCE = new Limits(1 << 20, 1 << 20);

    /** How many rounds a schedule or a trace may span. */
    public static final int MOST_ROUNDS = 10_000_000;
}
