package twosteps.suite.internal.reading;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A way to see JSON as a table.
 *
 * @param path the fields that lead to the records; none if they are the top-level objects, alone or in arrays
 * @param list the field of a record whose items are rows and share the record's other fields; empty if there is none
 * @param titles the fields of a row. The list's name is the title of those items that are plain values.
 */
public record JsonShape(List<String> path, String list, List<String> titles) {
    private static final int MOST_TITLES = 1000;
    private static final Pattern NODE_LIST = Pattern.compile(
            "(online|live|active|reachable)?(node|peer|relay|host|machine|member|server|addresse?)(id)?s?|online|alive|up");

    /** Every shape that the head of the file shows, the outermost first. */
    public static List<JsonShape> in(TextFile file) {
        Map<List<String>, Set<String>> fields = new LinkedHashMap<>();
        fields.put(List.of(), new LinkedHashSet<>());
        try (JsonParser parser = JsonRows.parser(new StringReader(file.headText()))) {
            while (parser.nextToken() != null) {
                survey(parser, List.of(), true, fields);
            }
        } catch (IOException cutOff) {
            // The head may end anywhere. If the file itself is damaged, reading it says where.
        }
        List<JsonShape> shapes = new ArrayList<>();
        fields.forEach((path, own) -> {
            shapes.add(new JsonShape(path, "", List.copyOf(own)));
            Set<String> outer = path.isEmpty() ? null : fields.get(path.subList(0, path.size() - 1));
            if (outer != null) {
                List<String> both =
                        Stream.concat(outer.stream(), own.stream()).distinct().toList();
                shapes.add(new JsonShape(path.subList(0, path.size() - 1), path.get(path.size() - 1), both));
            }
        });
        return shapes;
    }

    /** Whether the head shows a single object. Its own fields then tend to describe the file, not a node. */
    public static boolean isOneObject(TextFile file) {
        try (JsonParser parser = JsonRows.parser(new StringReader(file.headText()))) {
            return parser.nextToken() == JsonToken.START_OBJECT
                    && parser.skipChildren().nextToken() == null;
        } catch (IOException goesOnAfterTheHead) {
            return true;
        }
    }

    private static void survey(
            JsonParser parser, List<String> path, boolean isItem, Map<List<String>, Set<String>> fields)
            throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                survey(parser, path, true, fields);
            }
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken().isStructStart()) {
                    survey(parser, Stream.concat(path.stream(), Stream.of(name)).toList(), false, fields);
                } else if (isItem) {
                    add(fields, path, name);
                }
            }
        } else if (!path.isEmpty()) {
            add(fields, path, path.get(path.size() - 1));
        }
    }

    private static void add(Map<List<String>, Set<String>> fields, List<String> path, String title) {
        Set<String> titles = fields.size() < MOST_TITLES
                ? fields.computeIfAbsent(path, first -> new LinkedHashSet<>())
                : fields.get(path);
        if (titles != null && titles.size() < MOST_TITLES) {
            titles.add(title);
        }
    }

    /** Whether the list is a crawl's, which says something also when it is empty. */
    public boolean listsNodes() {
        return NODE_LIST.matcher(Column.plain(list)).matches();
    }

    /** With fields that the head does not show, such as nested ones, written as {@code peer.id}. */
    public JsonShape with(List<String> more) {
        List<String> known = titles.stream().map(Column::plain).toList();
        return new JsonShape(
                path,
                list,
                Stream.concat(titles.stream(), more.stream().filter(title -> !known.contains(Column.plain(title))))
                        .toList());
    }
}
