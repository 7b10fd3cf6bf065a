package twosteps.suite.internal.reading.traces;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import twosteps.suite.internal.reading.Line;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.Rows;
import twosteps.suite.internal.reading.TextFile;

/** Numbers the nodes of a file from 0. */
final class NodeNames {
    /** Characters without a shape, which come along when a name is copied from a page. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\uFEFF]");

    private static final int MOST_NAMES_COMPARED = 100_000;

    private final Rows rows;
    private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    private final List<String> names = new ArrayList<>();

    /** How the file first wrote a node, where that is not the normal form. */
    private final Int2ObjectMap<String> spellings = new Int2ObjectOpenHashMap<>();

    private boolean respelled;

    NodeNames(Rows rows) {
        this.rows = rows;
        numbers.defaultReturnValue(-1);
    }

    /** The node that these columns name together. */
    int number(Row row, List<Integer> places) {
        String name = row.cell(places.get(0));
        if (name.equalsIgnoreCase("total") || name.equalsIgnoreCase("grand total") || name.equalsIgnoreCase("sum")) {
            throw rows.file().error(row.line(), "this looks like a row of totals; remove it, or rename the node");
        }
        String identity = name;
        boolean isEmpty = name.isEmpty();
        for (int part = 1; part < places.size(); part++) {
            String cell = row.cell(places.get(part));
            isEmpty &= cell.isEmpty();
            name = name + ":" + cell;
            // No file holds this character, so no two lists of cells give the same text.
            identity = identity + '\0' + cell;
        }
        if (isEmpty || name.contains(Row.NESTED)) {
            String fault = isEmpty ? " is empty" : " is nested";
            throw rows.file().error(row.line(), rows.nameOf(places.get(0)) + fault + ", but should name a node");
        }
        return number(identity, name);
    }

    /** For formats in which two nodes may have one name. */
    int number(String identity, String name) {
        String normal = normal(identity);
        int number = numbers.putIfAbsent(normal, names.size());
        if (number < 0) {
            if (!normal.equals(identity)) {
                spellings.put(names.size(), identity);
            }
            names.add(normal(name));
            return names.size() - 1;
        }
        if (!respelled && !identity.equals(spellings.getOrDefault(number, normal))) {
            respelled = true;
            rows.file()
                    .note("took names that differ only in their Unicode form as one node, such as "
                            + TextFile.quote(names.get(number)));
        }
        return number;
    }

    private static String normal(String name) {
        return Line.isAscii(name)
                ? name
                : Normalizer.normalize(INVISIBLE.matcher(name).replaceAll(""), Normalizer.Form.NFKC);
    }

    /** Letter case matters in the ids of some networks, and not in host names, so only the user can tell. */
    void noteLookalikes() {
        Map<String, String> byFolded = new HashMap<>();
        for (String name : names) {
            String folded = (name.endsWith(".") ? name.substring(0, name.length() - 1) : name).toLowerCase(Locale.ROOT);
            String twin = folded.equals(name)
                    ? name
                    : numbers.containsKey(folded) ? folded : byFolded.getOrDefault(folded, name);
            if (!twin.equals(name)) {
                rows.file()
                        .note("took " + TextFile.quote(name) + " and " + TextFile.quote(twin)
                                + " as two nodes; if such names are one node's, spell them alike");
                return;
            }
            if (!folded.equals(name) && byFolded.size() < MOST_NAMES_COMPARED) {
                byFolded.put(folded, name);
            }
        }
    }

    int count() {
        return names.size();
    }

    String name(int node) {
        return names.get(node);
    }
}
