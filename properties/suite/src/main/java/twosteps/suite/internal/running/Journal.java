package twosteps.suite.internal.running;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import twosteps.suite.internal.Field;

/** Keeps finished batches. */
public interface Journal {
    Journal NONE = new Journal() {};

    /** The batches 0, 1, 2, … of a job, as far as they are kept. */
    default List<Field> batchesOf(String job) {
        return List.of();
    }

    default void record(String job, long batch, JsonNode allTotals) {}

    /** The first runs of a batch that is not finished. */
    default Optional<Field> startOf(String job, long batch) {
        return Optional.empty();
    }

    default void recordStart(String job, long batch, JsonNode allTotals) {}
}
