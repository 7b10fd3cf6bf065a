package twosteps.suite.settings;

/** Hears how far a long task has come. Any thread may call it. */
public interface Progress {
    Progress SILENT = new Progress() {};

    default void start(String task, long steps) {}

    default void advance(long steps) {}

    default void finish() {}

    /** News that should not wait for the result. */
    default void tell(String news) {}
}
