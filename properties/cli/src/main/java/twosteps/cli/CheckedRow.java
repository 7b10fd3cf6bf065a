package twosteps.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import twosteps.suite.Calculation;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.Result;
import twosteps.suite.internal.Json;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;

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

    ObjectNode forReport() {
        Claim claim = result.claim();
        ObjectNode json = json().put("title", claim.title())
                .put("statement", claim.statement(result.reading()))
                .put("remark", claim.remark())
                .put("notes", claim.notes())
                .put("repeat", repeat)
                .put("replay", replay.orElse(null))
                .put("at", result.dependsOnParameters() ? Fields.inFull(result.parameters()) : null);
        claim.hypotheses(result.reading()).forEach(json.putArray("hypotheses")::add);
        if (claim.hasBound(result.reading())) {
            Calculation bound =
                    new Checker(Settings.defaults().with(result.parameters())).calculate(claim, result.reading());
            ArrayNode terms = json.putObject("bound")
                    .put("text", bound.toString())
                    .put("lower", bound.isLowerBound())
                    .putArray("terms");
            bound.terms()
                    .forEach(term -> terms.addArray().add(term.probability()).add(term.event()));
        }
        return json;
    }

    TestCase test() {
        String message = (result.erratumVanished() ? "the known erratum no longer reproduces; " : "")
                + result.verdict().key() + ": " + result.evidence();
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
