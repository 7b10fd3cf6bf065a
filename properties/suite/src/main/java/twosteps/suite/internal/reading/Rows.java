package twosteps.suite.internal.reading;

import java.util.function.Consumer;

/** A table in a file, however it is written. It can be gone through once. */
public interface Rows {
    TextFile file();

    Layout layout();

    void forEach(Consumer<Row> action);

    /** What a message calls a column. */
    String nameOf(int place);
}
