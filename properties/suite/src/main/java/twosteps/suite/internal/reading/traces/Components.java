package twosteps.suite.internal.reading.traces;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import twosteps.suite.internal.Shell;
import twosteps.suite.internal.reading.Column;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.Rows;
import twosteps.suite.internal.reading.TextFile;

/** A table may hold a trace for each component of a node, and one that stays up would erase another's outage. */
final class Components {
    private static final Column COMPONENT = Column.of("componentid", "component");
    private static final int MOST_SHOWN = 10;

    private final TextFile file;
    private final Optional<String> chosen;
    private final Optional<Integer> place;
    private final Int2ObjectMap<String> ofNode = new Int2ObjectOpenHashMap<>();
    private final Set<String> others = new LinkedHashSet<>();
    private boolean found;

    /** A column that is taken for something else is not the component. */
    Components(Rows rows, Hints hints, Set<Integer> taken) {
        file = rows.file();
        chosen = hints.component();
        place = COMPONENT.placesIn(rows.layout().titles()).stream()
                .filter(column -> chosen.isPresent() || !taken.contains(column))
                .findFirst();
        if (chosen.isPresent() && place.isEmpty()) {
            throw file.error("it has no column component_id; leave out --component");
        }
    }

    Optional<Integer> place() {
        return place;
    }

    boolean keeps(Row row, IntSupplier node) {
        if (place.isEmpty()) {
            return true;
        }
        String component = row.cell(place.get());
        if (chosen.isPresent()) {
            boolean isChosen = component.equals(chosen.get());
            found |= isChosen;
            if (!isChosen && others.size() < MOST_SHOWN) {
                others.add(TextFile.quote(component));
            }
            return isChosen;
        }
        String first = ofNode.putIfAbsent(node.getAsInt(), component);
        if (first != null && !first.equals(component)) {
            throw file.error(
                    row.line(),
                    "this node has a trace for each of its components, such as component_id " + TextFile.quote(first)
                            + " and " + TextFile.quote(component) + "; choose one, as in --component "
                            + Shell.line(List.of(first)));
        }
        return true;
    }

    void requireFound() {
        if (chosen.isPresent() && !found) {
            throw file.error("no row is of the component " + TextFile.quote(chosen.get())
                    + "; give --component one such as " + String.join(", ", others));
        }
        chosen.ifPresent(component -> file.assume("read only the rows of the component " + TextFile.quote(component)));
    }
}
