package twosteps.suite.traces.internal;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import twosteps.suite.files.internal.Row;
import twosteps.suite.files.internal.TextFile;

/** Numbers the nodes of a file from 0. */
final class NodeNames {
    private final TextFile file;
    private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    private final List<String> names = new ArrayList<>();

    NodeNames(TextFile file) {
        this.file = file;
        numbers.defaultReturnValue(-1);
    }

    int number(Row row, int place) {
        String name = row.cell(place);
        if (name.isEmpty()) {
            throw file.error(row.line(), "column " + (place + 1) + " is empty, but should name a node");
        }
        if (name.equalsIgnoreCase("total") || name.equalsIgnoreCase("grand total") || name.equalsIgnoreCase("sum")) {
            throw file.error(row.line(), "this looks like a row of totals; remove it, or rename the node");
        }
        return number(name, name);
    }

    /** For formats in which two nodes may have one name. */
    int number(String identity, String name) {
        int number = numbers.putIfAbsent(identity, names.size());
        if (number >= 0) {
            return number;
        }
        names.add(name);
        return names.size() - 1;
    }

    int count() {
        return names.size();
    }

    String name(int node) {
        return names.get(node);
    }
}
