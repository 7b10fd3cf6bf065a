package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.witnesses.Witness;

/** Keeps a law in a witness as the list of its outcomes and their chances. */
final class TableCodec implements Codec<JointLaw> {
    static final int MOST_VARIABLES = 6;
    private static final int MOST_OUTCOMES = 64;

    @Override
    public JsonNode write(JointLaw law) {
        ArrayNode json = Json.array();
        law.weights()
                .forEach((outcome, chance) ->
                        json.addObject().put("chance", Weights.text(chance)).set("values", Numbers.write(outcome)));
        return json;
    }

    @Override
    public JointLaw read(Field json, Witness witness) {
        List<Field> rows = Numbers.items(json, 1, MOST_OUTCOMES);
        int variables =
                Numbers.vector(rows.get(0).get("values"), 1, MOST_VARIABLES).size();
        Map<List<Integer>, BigFraction> chances = new HashMap<>();
        for (Field row : rows) {
            chances.merge(
                    Numbers.vector(row.get("values"), variables, variables),
                    Numbers.chance(row.get("chance")),
                    BigFraction::add);
        }
        if (!chances.values().stream()
                .reduce(BigFraction.ZERO, BigFraction::add)
                .equals(BigFraction.ONE)) {
            throw json.damaged("outcomes whose chances add up to 1");
        }
        return new JointLaw(chances);
    }
}
