package twosteps.suite.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.internal.Fractions;

/** A place in a user's JSON file. Whatever is missing or of the wrong type is bad input, named by its path. */
public record Field(String path, JsonNode node) {
    public boolean has(String name) {
        return node.has(name);
    }

    public Field get(String name) {
        if (!node.isObject()) {
            throw damaged("an object");
        }
        String inner = path.isEmpty() ? name : path + "." + name;
        if (!node.has(name)) {
            throw new BadInputException("'" + inner + "' is missing");
        }
        return new Field(inner, node.get(name));
    }

    public List<String> names() {
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    public List<Field> items() {
        if (!node.isArray()) {
            throw damaged("a list");
        }
        return IntStream.range(0, node.size())
                .mapToObj(index -> new Field(path + "[" + index + "]", node.get(index)))
                .toList();
    }

    public String asText() {
        if (!node.isTextual()) {
            throw damaged("a string");
        }
        return node.textValue();
    }

    /** A number, or a string such as "1/16". */
    public BigFraction asFraction() {
        return Fractions.parse(node.asText()).orElseThrow(() -> damaged("a number"));
    }

    public long asLong() {
        // A program that talks to us sends many of these.
        if (node.isInt()) {
            return node.intValue();
        }
        BigFraction value = asFraction();
        if (!Fractions.isWhole(value) || value.getNumerator().bitLength() >= Long.SIZE) {
            throw damaged("a whole number");
        }
        return value.getNumeratorAsLong();
    }

    public int asInt() {
        long value = asLong();
        if (value != (int) value) {
            throw damaged("a whole number below 2^31");
        }
        return (int) value;
    }

    public BadInputException damaged(String expected) {
        return new BadInputException((path.isEmpty() ? "its content" : "'" + path + "'") + " should be " + expected);
    }
}
