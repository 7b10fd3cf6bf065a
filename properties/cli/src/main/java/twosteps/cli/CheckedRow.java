package twosteps.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import twosteps.suite.Result;
import twosteps.suite.internal.Json;

/**
 * A verdict as it is published.
 *
 * @param witness where its witness is saved
 * @param repeat the command that computes this row again
 * @param replay the command that replays the witness
 */
record CheckedRow(Result result, Optional<String> witness, String repeat, Optional<String> replay) {
    ObjectNode json() {
        ObjectNode json = Fields.claim(Json.object(), result.claim(), result.reading())
                .put("verdict", result.verdict().key())
                .put("evidence", result.evidence())
                .put("method", result.method())
                .put("failed", result.isFailure());
        Fields.hypotheses(json, result.unmetHypotheses());
        witness.ifPresent(file -> json.put("witness", file));
        if (result.dependsOnParameters()) {
            Fields.parameters(json, result.parameters());
        }
        ArrayNode further = json.putArray("furtherChecks");
        result.furtherEvidence()
                .forEach(each -> further.addObject()
                        .put("method", each.method())
                        .put("verdict", each.verdict().key())
                        .put("evidence", each.figures()));
        return json;
    }

    String heading() {
        return Fields.heading(result.claim(), result.reading());
    }
}
