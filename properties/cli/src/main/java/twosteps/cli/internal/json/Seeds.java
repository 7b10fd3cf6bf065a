package twosteps.cli.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** jq and JavaScript round whole numbers above 2^53, so a result gives every seed as a string too. */
public final class Seeds {
    private Seeds() {}

    public static void spellOut(JsonNode json) {
        json.forEach(Seeds::spellOut);
        if (json instanceof ObjectNode object && object.path("seed").isNumber()) {
            object.put("seedText", object.path("seed").asText());
        }
        if (json instanceof ObjectNode object && object.has("failedSeeds")) {
            ArrayNode texts = object.putArray("failedSeedsText");
            object.path("failedSeeds").forEach(seed -> texts.add(seed.asText()));
        }
    }
}
