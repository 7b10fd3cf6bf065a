package twosteps.cli.internal;

/** What the process tells its caller. */
public enum ExitCode {
    PASSED(0),
    FAILED(1),
    BAD_INPUT(2),
    INCONCLUSIVE(3),
    BUG(70);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    public static ExitCode of(boolean failed, boolean inconclusive) {
        return failed ? FAILED : inconclusive ? INCONCLUSIVE : PASSED;
    }

    public int number() {
        return number;
    }
}
