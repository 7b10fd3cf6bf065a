package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;

/** Numbers in witnesses. Each has a range, so that no file can ask for an endless calculation. */
final class Numbers {
    private static final int LARGEST_VALUE = 1000;
    private static final BigInteger LARGEST_DENOMINATOR = BigInteger.TEN.pow(9);

    private Numbers() {}

    static int between(Field json, int least, int most) {
        long value = json.asLong();
        if (value < least || value > most) {
            throw json.damaged("from " + least + " to " + most);
        }
        return (int) value;
    }

    static BigFraction chance(Field json) {
        BigFraction chance = json.asFraction();
        if (chance.compareTo(BigFraction.ZERO) < 0
                || chance.compareTo(BigFraction.ONE) > 0
                || chance.getDenominator().compareTo(LARGEST_DENOMINATOR) > 0) {
            throw json.damaged("from 0 to 1, with a denominator of at most 10^9");
        }
        return chance;
    }

    static List<Field> items(Field json, int fewest, int most) {
        List<Field> items = json.items();
        if (items.size() < fewest || items.size() > most) {
            throw json.damaged("a list of length " + (fewest == most ? "" : fewest + " to ") + most);
        }
        return items;
    }

    /** Values of variables. */
    static List<Integer> vector(Field json, int shortest, int longest) {
        return items(json, shortest, longest).stream()
                .map(item -> between(item, -LARGEST_VALUE, LARGEST_VALUE))
                .toList();
    }

    static ArrayNode write(List<Integer> vector) {
        ArrayNode json = Json.array();
        vector.forEach(json::add);
        return json;
    }
}
