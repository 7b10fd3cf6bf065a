package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import twosteps.model.lemmas.internal.probability.Mapping;
import twosteps.model.lemmas.internal.probability.SmallLaw;
import twosteps.model.lemmas.internal.probability.Staircase;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.witnesses.Witness;

/** Keeps a law and its monotone functions in a witness. */
final class MappingCodec implements Codec<Mapping> {
    private static final String RISING = "non-decreasing";
    private static final String FALLING = "non-increasing";
    private static final int MOST_STEPS = 64;

    private final SmallLawCodec laws = new SmallLawCodec();

    @Override
    public JsonNode write(Mapping mapping) {
        ObjectNode json = Json.object().put("direction", direction(mapping));
        json.set("law", laws.write(mapping.law()));
        ArrayNode functions = json.putArray("functions");
        mapping.functions().forEach(function -> write(function, functions.addObject()));
        return json;
    }

    private static void write(Staircase function, ObjectNode json) {
        json.set("indices", Numbers.write(function.indices()));
        ArrayNode steps = json.putArray("steps");
        for (Staircase.Step step : function.steps()) {
            steps.addObject().put("height", step.height()).set("corner", Numbers.write(step.corner()));
        }
    }

    @Override
    public Mapping read(Field json, Witness witness) {
        String direction = json.get("direction").asText();
        if (!direction.equals(RISING) && !direction.equals(FALLING)) {
            throw json.get("direction").damaged(RISING + " or " + FALLING);
        }
        SmallLaw law = laws.read(json.get("law"), witness);
        int variables = law.joint().dimension();
        List<Staircase> functions = Numbers.items(json.get("functions"), 0, variables).stream()
                .map(function -> function(function, variables))
                .toList();
        List<Integer> used = functions.stream()
                .flatMap(function -> function.indices().stream())
                .toList();
        if (Set.copyOf(used).size() < used.size()) {
            throw json.get("functions").damaged("functions of disjoint sets of variables");
        }
        return new Mapping(law, functions, direction.equals(FALLING));
    }

    private static Staircase function(Field json, int variables) {
        List<Integer> indices = Numbers.items(json.get("indices"), 1, variables).stream()
                .map(index -> Numbers.between(index, 0, variables - 1))
                .toList();
        return new Staircase(
                indices,
                Numbers.items(json.get("steps"), 0, MOST_STEPS).stream()
                        .map(step -> new Staircase.Step(
                                Numbers.vector(step.get("corner"), indices.size(), indices.size()),
                                Numbers.between(step.get("height"), 1, MOST_STEPS)))
                        .toList());
    }

    @Override
    public List<String> tell(Mapping mapping) {
        Stream<String> functions = mapping.functions().stream()
                .map(function -> "a " + direction(mapping) + " function of the variables " + function.indices()
                        + " with the steps " + function.steps());
        return Stream.concat(laws.tell(mapping.law()).stream(), functions).toList();
    }

    private static String direction(Mapping mapping) {
        return mapping.falling() ? FALLING : RISING;
    }
}
