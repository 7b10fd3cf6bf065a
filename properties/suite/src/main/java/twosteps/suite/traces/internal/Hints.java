package twosteps.suite.traces.internal;

import java.util.Map;
import java.util.Optional;

/**
 * What the user says about a file.
 *
 * @param columns a title, or a number counted from 1
 * @param events by their code in lower case
 */
public record Hints(Map<Role, String> columns, Map<String, Change> events, Optional<Unit> unit) {
    public Hints {
        columns = Map.copyOf(columns);
        events = Map.copyOf(events);
    }
}
