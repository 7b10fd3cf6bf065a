package twosteps.suite.traces;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import twosteps.model.BadInputException;
import twosteps.model.internal.Names;
import twosteps.suite.internal.reading.traces.Change;
import twosteps.suite.internal.reading.traces.Hints;
import twosteps.suite.internal.reading.traces.Role;
import twosteps.suite.internal.reading.traces.Unit;

/** What a trace file does not say about itself. Each method takes the text of an option and refuses it if it is wrong. */
public final class TraceOptions {
    public static final TraceOptions NONE =
            new TraceOptions(new Hints(Map.of(), Map.of(), Optional.empty(), Optional.empty()));

    private final Hints hints;

    private TraceOptions(Hints hints) {
        this.hints = hints;
    }

    /**
     * {@code --columns}, such as {@code node=Relay,start=2,end=3}: a title or a number from 1 for any of node, start,
     * end, duration, time, event, snapshot and ignore. Node and ignore take several, as in {@code node=address+port}.
     */
    public TraceOptions withColumns(String columns) {
        Map<Role, String> roles = new EnumMap<>(Role.class);
        Set<String> named = new HashSet<>();
        for (Map.Entry<String, String> pair : pairs("--columns", columns, "node=1,start=2,end=3")) {
            Role role = Names.find("--columns key", pair.getKey(), List.of(Role.values()), Role::key);
            if (role.parts(pair.getValue()).stream().anyMatch(part -> part.matches("0+|-\\d+"))) {
                throw new BadInputException("--columns " + columns + ": columns are counted from 1");
            }
            if (!role.parts(pair.getValue()).stream().allMatch(named::add)
                    || roles.put(role, pair.getValue()) != null) {
                throw new BadInputException("--columns " + columns + " names a key or a column twice");
            }
        }
        return new TraceOptions(new Hints(roles, hints.events(), hints.unit(), hints.component()));
    }

    /** {@code --events}, such as {@code join=0,leave=1,ignore=2}. A key may be repeated for further codes. */
    public TraceOptions withEvents(String events) {
        Map<String, Change> codes = new HashMap<>();
        for (Map.Entry<String, String> pair : pairs("--events", events, "join=0,leave=1,ignore=2")) {
            Change change = Names.find("--events key", pair.getKey(), List.of(Change.values()), Change::key);
            if (codes.put(pair.getValue().toLowerCase(Locale.ROOT), change) != null) {
                throw new BadInputException("--events " + events + " names the code '" + pair.getValue() + "' twice");
            }
        }
        return new TraceOptions(new Hints(hints.columns(), codes, hints.unit(), hints.component()));
    }

    /** {@code --time-unit}: ns, us, ms, s, m, h or d, or such a unit in words. */
    public TraceOptions withTimeUnit(String unit) {
        Unit known = Unit.spelled(unit)
                .orElseThrow(() -> new BadInputException(
                        "unknown --time-unit '" + unit + "'; choose from ns, us, ms, s, m, h, d"));
        return new TraceOptions(new Hints(hints.columns(), hints.events(), Optional.of(known), hints.component()));
    }

    /** {@code --component}: the {@code component_id} whose rows are read, where a node has a trace for each. */
    public TraceOptions withComponent(String component) {
        return new TraceOptions(
                new Hints(hints.columns(), hints.events(), hints.unit(), Optional.of(component.strip())));
    }

    Hints hints() {
        return hints;
    }

    private static List<Map.Entry<String, String>> pairs(String option, String text, String example) {
        return Stream.of(text.split(",", -1))
                .map(pair -> {
                    String[] sides = pair.split("=", 2);
                    if (sides.length < 2 || sides[1].isBlank()) {
                        throw new BadInputException(
                                "'" + pair.strip() + "' is not KEY=VALUE, as in " + option + " " + example);
                    }
                    return Map.entry(sides[0].strip(), sides[1].strip());
                })
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TraceOptions that && hints.equals(that.hints);
    }

    @Override
    public int hashCode() {
        return hints.hashCode();
    }
}
