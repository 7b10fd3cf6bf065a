package twosteps.suite.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import twosteps.model.BadInputException;

/** Strict reading, and writing that gives the same bytes on every system. */
public final class Json {
    public static final int DEEPEST_NESTING = 100;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST_NESTING)
                            .build())
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ArrayNode array() {
        return MAPPER.createArrayNode();
    }

    public static Field parse(String text) {
        try {
            return new Field("", MAPPER.readTree(text));
        } catch (StreamConstraintsException excessive) {
            throw new BadInputException("its JSON is beyond a limit: " + cause(excessive), excessive);
        } catch (NumberFormatException excessive) {
            throw new BadInputException("its JSON has a number whose exponent is out of range", excessive);
        } catch (JsonProcessingException malformed) {
            JsonLocation where = malformed.getLocation();
            throw new BadInputException(
                    "it is not valid JSON" + (where == null ? "" : " at line " + where.getLineNr()) + ": "
                            + cause(malformed),
                    malformed);
        }
    }

    /** The parser's message, without what only its programmers understand. */
    public static String cause(JsonProcessingException malformed) {
        return malformed
                .getOriginalMessage()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(
                        ", from `.*`| \\((start marker|for root|for \\w+ starting|bound as).*|: (enable `|maybe a).*",
                        "");
    }

    public static String pretty(JsonNode json) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return MAPPER.writer(printer).writeValueAsString(json) + "\n";
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Twelve hexadecimal digits that tell texts apart. */
    public static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 12);
    }
}
