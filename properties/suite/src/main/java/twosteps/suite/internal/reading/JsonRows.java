package twosteps.suite.internal.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import twosteps.model.BadInputException;
import twosteps.suite.internal.Json;

/** Streams the records of a JSON or JSON Lines file as rows. */
public final class JsonRows implements Rows {
    private static final int IGNORED = -1;
    private static final int MOST_NAMES_KEPT = 10_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Json.DEEPEST_NESTING)
                    .maxStringLength(Limits.TRACE.lineLength())
                    .build())
            // Python writes NaN for a missing number.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .build();

    private final TextFile file;
    private final JsonShape shape;
    private final Predicate<String> matters;
    private final List<String> plainTitles;
    private final Map<String, Integer> places = new HashMap<>();
    private final boolean readsNestedFields;
    private final BitSet seen = new BitSet();
    private long records;

    /** A field that is none of the titles is ignored, unless it matters: then the rows before it were misread. */
    public JsonRows(TextFile file, JsonShape shape, Predicate<String> matters) {
        this.file = file;
        this.shape = shape;
        this.matters = matters;
        plainTitles = shape.titles().stream().map(Column::plain).toList();
        shape.titles().forEach(title -> places.put(title, places.size()));
        readsNestedFields = shape.titles().stream().anyMatch(title -> title.contains("."));
    }

    static JsonParser parser(Reader text) throws IOException {
        return FACTORY.createParser(text);
    }

    @Override
    public TextFile file() {
        return file;
    }

    @Override
    public Layout layout() {
        return new Layout(Separator.COMMA, 1, shape.titles());
    }

    @Override
    public String nameOf(int place) {
        return "the field " + TextFile.quote(shape.titles().get(place));
    }

    @Override
    public void forEach(Consumer<Row> action) {
        if (!shape.path().isEmpty()) {
            file.assume("read the records in " + TextFile.quote(String.join(".", shape.path())));
        }
        try (JsonParser parser = parser(file.rest())) {
            try {
                while (parser.nextToken() != null) {
                    descend(parser, 0, action);
                }
            } catch (JsonProcessingException malformed) {
                JsonLocation where = parser.currentLocation();
                throw file.error(
                        where.getLineNr(),
                        "the JSON is damaged or cut off at character " + where.getColumnNr() + " ("
                                + Json.cause(malformed) + "); correct it, or export it again");
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        int unseen = seen.nextClearBit(0);
        if (records > 0 && unseen < shape.titles().size()) {
            throw file.error("no record has " + nameOf(unseen) + "; check the titles in --columns");
        }
    }

    private void descend(JsonParser parser, int depth, Consumer<Row> action) throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                descend(parser, depth, action);
            }
        } else if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw file.error(
                    line(parser),
                    TextFile.quote(parser.getText()) + " stands where a record should; write each record as an object");
        } else if (depth == shape.path().size()) {
            record(parser, action);
        } else {
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                JsonToken value = parser.nextToken();
                if (name.equals(shape.path().get(depth))) {
                    descend(parser, depth + 1, action);
                } else if (value.isStructStart()) {
                    file.assume("ignored what is in " + TextFile.quote(name));
                    parser.skipChildren();
                }
            }
        }
    }

    private void record(JsonParser parser, Consumer<Row> action) throws IOException {
        int line = line(parser);
        records++;
        String[] shared = new String[shape.titles().size()];
        List<String[]> items = new ArrayList<>();
        boolean hasList = false;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() == JsonToken.START_ARRAY && name.equals(shape.list())) {
                hasList = true;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(item(parser));
                }
            } else {
                field(parser, name, shared);
            }
        }
        if (!hasList && !shape.list().isEmpty()) {
            throw file.error(line, "record " + records + " has no list " + TextFile.quote(shape.list()) + "; add it");
        }
        try {
            if (items.isEmpty() && (!hasList || shape.listsNodes())) {
                action.accept(row(line, shared, shared));
            }
            items.forEach(item -> action.accept(row(line, item, shared)));
        } catch (BadInputException refused) {
            // A whole array may stand on one line.
            throw new BadInputException(refused.getMessage() + " (record " + records + ")", refused);
        }
    }

    private String[] item(JsonParser parser) throws IOException {
        String[] cells = new String[shape.titles().size()];
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            field(parser, shape.list(), cells);
            return cells;
        }
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            field(parser, name, cells);
        }
        return cells;
    }

    private void field(JsonParser parser, String name, String[] cells) throws IOException {
        JsonToken value = parser.currentToken();
        if (value == JsonToken.START_OBJECT && readsNestedFields) {
            for (String inner = parser.nextFieldName(); inner != null; inner = parser.nextFieldName()) {
                parser.nextToken();
                field(parser, name + "." + inner, cells);
            }
        }
        boolean isPlain = value.isScalarValue();
        int place = isPlain ? place(name, parser) : places.getOrDefault(name, IGNORED);
        parser.skipChildren();
        if (place == IGNORED) {
            return;
        }
        if (cells[place] != null) {
            throw file.error(line(parser), "record " + records + " has " + nameOf(place) + " twice; remove one");
        }
        seen.set(place);
        // What is nested must not pass for an empty cell, which has a meaning.
        cells[place] = !isPlain
                ? Row.NESTED
                : value == JsonToken.VALUE_NULL ? "" : parser.getText().strip();
    }

    private int place(String name, JsonParser parser) {
        Integer known = places.get(name);
        if (known != null) {
            return known;
        }
        int place = plainTitles.indexOf(Column.plain(name));
        if (place >= 0 && name.contains(".") != shape.titles().get(place).contains(".")) {
            place = IGNORED;
        }
        if (place == IGNORED && !name.contains(".") && matters.test(name)) {
            throw file.error(
                    line(parser),
                    "the field " + TextFile.quote(name) + " first appears in record " + records
                            + "; give it a role with --columns, or pass over it with --columns ignore=" + name);
        }
        if (places.size() < MOST_NAMES_KEPT) {
            places.put(name, place);
        }
        return place;
    }

    private static Row row(int line, String[] own, String[] shared) {
        for (int place = 0; place < own.length; place++) {
            if (own[place] == null) {
                own[place] = shared[place] == null ? "" : shared[place];
            }
        }
        return new Row(line, Arrays.asList(own));
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
