package twosteps.suite.verdicts.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.OptionalInt;
import twosteps.model.lemmas.internal.Violation;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.verdicts.Failure;

/** A failure as the model finds it, and in witnesses, journals and results. */
public final class Failures {
    private Failures() {}

    public static Failure of(Violation violation) {
        return new Failure(violation.kind(), violation.round(), violation.detail());
    }

    public static ObjectNode write(Failure failure) {
        ObjectNode json = Json.object().put("kind", failure.kind());
        failure.round().ifPresent(round -> json.put("round", round));
        return json.put("detail", failure.detail());
    }

    public static Failure read(Field json) {
        OptionalInt round = json.has("round") ? OptionalInt.of(json.get("round").asInt()) : OptionalInt.empty();
        return new Failure(json.get("kind").asText(), round, json.get("detail").asText());
    }
}
