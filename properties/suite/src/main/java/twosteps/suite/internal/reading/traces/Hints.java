package twosteps.suite.internal.reading.traces;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user says about a file.
 *
 * @param columns a title, or a number counted from 1
 * @param events by their code in lower case
 * @param component the only one whose rows are read
 */
public record Hints(
        Map<Role, String> columns, Map<String, Change> events, Optional<Unit> unit, Optional<String> component) {
    public Hints {
        columns = Map.copyOf(columns);
        events = Map.copyOf(events);
    }

    /** Every title and number that the user has given. */
    public List<String> columnParts() {
        return Stream.of(Role.values())
                .flatMap(role -> Stream.ofNullable(columns.get(role)).flatMap(value -> role.parts(value).stream()))
                .toList();
    }

    Hints withDefault(Role role, String column) {
        Map<Role, String> more = new HashMap<>(columns);
        more.putIfAbsent(role, column);
        return new Hints(more, events, unit, component);
    }
}
