package twosteps.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import twosteps.model.lemmas.Severity;
import twosteps.suite.Result;
import twosteps.suite.claims.internal.Catalogue;
import twosteps.suite.claims.internal.Section;
import twosteps.suite.internal.Json;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

/**
 * A verdict as it is published.
 *
 * @param witness where its witness is saved
 * @param repeat the command that computes this row again
 * @param replay the command that replays the witness
 */
record CheckedRow(Result result, Optional<String> witness, String repeat, Optional<String> replay) {
    static Map<Section, List<CheckedRow>> bySection(List<CheckedRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Section.of(Catalogue.byId(row.result().claim().id())),
                        TreeMap::new,
                        Collectors.toList()));
    }

    /** The grade of an erratum that shows in this row. */
    Optional<String> severity() {
        return result.claim()
                .severity()
                .filter(grade -> result.reading() == Reading.PRINTED && result.verdict() == Verdict.REFUTED)
                .map(Severity::key);
    }

    ObjectNode json() {
        ObjectNode json = Fields.claim(Json.object(), result.claim(), result.reading())
                .put("verdict", result.verdict().key())
                .put("evidence", result.evidence())
                .put("method", result.method())
                .put("failed", result.isFailure());
        severity().ifPresent(grade -> json.put("severity", grade));
        if (result.verdict() == Verdict.PROVED) {
            result.given().forEach(json.putArray("given")::add);
        }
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

    TestCase test() {
        String message = (result.erratumVanished() ? "the known erratum no longer reproduces; " : "")
                + result.verdict().key()
                + (result.given().isEmpty() ? "" : " given " + String.join(", ", result.given())) + ": "
                + result.evidence();
        return new TestCase(
                result.claim().id(),
                result.reading().key(),
                ExitCode.of(result.isFailure(), result.verdict() == Verdict.INCONCLUSIVE),
                message,
                replay.orElse(repeat));
    }

    String heading() {
        return Fields.heading(result.claim(), result.reading());
    }
}
