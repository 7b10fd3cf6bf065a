package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import twosteps.model.lemmas.internal.probability.SmallLaw;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.witnesses.Witness;

/** Keeps the recipe of a small law in a witness. */
final class SmallLawCodec implements Codec<SmallLaw> {
    /** The largest urn, and the most balls and bins, that association can be decided for. */
    private static final int LARGEST_SIZE = 5;

    private final TableCodec tables = new TableCodec();

    @Override
    public JsonNode write(SmallLaw law) {
        ObjectNode json = Json.object();
        if (law instanceof SmallLaw.Draws draws) {
            return json.put("kind", "draws").put("draws", draws.draws()).set("urn", Numbers.write(draws.urn()));
        }
        if (law instanceof SmallLaw.Loads loads) {
            return json.put("kind", "loads")
                    .put("balls", loads.balls())
                    .put("bins", loads.bins())
                    .put("cap", loads.cap());
        }
        return json.put("kind", "table").set("outcomes", tables.write(law.joint()));
    }

    @Override
    public SmallLaw read(Field json, Witness witness) {
        return switch (json.get("kind").asText()) {
            case "draws" -> {
                List<Integer> urn = Numbers.vector(json.get("urn"), 1, LARGEST_SIZE);
                yield new SmallLaw.Draws(urn, Numbers.between(json.get("draws"), 1, urn.size()));
            }
            case "loads" -> new SmallLaw.Loads(size(json.get("balls")), size(json.get("bins")), size(json.get("cap")));
            case "table" -> new SmallLaw.Table(tables.read(json.get("outcomes"), witness));
            default -> throw json.get("kind").damaged("draws, loads or table");
        };
    }

    private static int size(Field json) {
        return Numbers.between(json, 1, LARGEST_SIZE);
    }

    @Override
    public List<String> tell(SmallLaw law) {
        return List.of(law + ": " + law.joint());
    }
}
