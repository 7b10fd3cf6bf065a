package twosteps.cli.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import twosteps.cli.internal.CheckedRow;
import twosteps.cli.internal.SweepPoint;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.Result;
import twosteps.suite.Runs;
import twosteps.suite.Shrunk;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.ModelJson;
import twosteps.suite.verdicts.Margin;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.Verdict;

/** The fields of results. */
public final class JsonFields {
    private static final int FORMAT_VERSION = 1;

    private JsonFields() {}

    public static ObjectNode of(String command) {
        return Json.object().put("formatVersion", FORMAT_VERSION).put("command", command);
    }

    public static ObjectNode claim(ObjectNode json, Claim claim, Reading reading) {
        return json.put("claim", claim.id()).put("paper", claim.paper()).put("reading", reading.key());
    }

    public static ObjectNode parameters(ObjectNode json, Parameters parameters) {
        json.set("parameters", ModelJson.asNumbers(parameters));
        return ModelJson.design(json, parameters);
    }

    public static ObjectNode hypotheses(ObjectNode json, List<String> unmet) {
        unmet.forEach(json.put("hypothesesMet", unmet.isEmpty()).putArray("unmetHypotheses")::add);
        return json;
    }

    public static ObjectNode tally(ObjectNode json, Tally tally) {
        json.put("runs", tally.runs())
                .put("tried", tally.tried())
                .put("failures", tally.failures())
                .put("lower", tally.interval().lower())
                .put("upper", tally.interval().upper());
        tally.failed().keySet().forEach(json.putArray("failedSeeds")::add);
        tally.kinds().forEach(json.putObject("kinds")::put);
        return json.put("neglected", tally.neglected());
    }

    public static ObjectNode margin(ObjectNode json, Optional<Margin> known) {
        known.ifPresent(margin -> {
            ObjectNode fields = json.putObject("margin")
                    .put("quantity", margin.quantity())
                    .put("limit", margin.limit())
                    .put("limitIs", margin.isLeast() ? "least" : "most")
                    .put("worst", margin.worst())
                    .put("median", margin.median())
                    .put("runs", margin.runs());
            margin.underRandom().ifPresent(random -> fields.put("medianUnderRandom", random.median()));
        });
        return json;
    }

    public static ObjectNode shrunk(ObjectNode json, Shrunk shrunk) {
        return json.put("movesBefore", shrunk.original().moves().moveCount())
                .put("movesAfter", shrunk.witness().moves().moveCount())
                .put("roundsBefore", shrunk.original().parameters().rounds())
                .put("roundsAfter", shrunk.witness().parameters().rounds())
                .put("minimal", shrunk.isMinimal())
                .put("steps", shrunk.steps());
    }

    /** JSON has no −∞, so the logarithm of an impossible event is null. */
    public static @Nullable Double logarithm(double log10) {
        return Double.isInfinite(log10) ? null : log10;
    }

    public static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }

    public static ObjectNode verdict(CheckedRow row) {
        Result result = row.result();
        ObjectNode json = claim(Json.object(), result.claim(), result.reading())
                .put("verdict", result.verdict().key())
                .put("evidence", result.evidence())
                .put("method", result.method())
                .put("failed", result.isFailure());
        row.severity().ifPresent(grade -> json.put("severity", grade));
        if (result.verdict() == Verdict.PROVED) {
            result.given().forEach(json.putArray("given")::add);
        }
        hypotheses(json, result.unmetHypotheses());
        row.witness().ifPresent(file -> json.put("witness", file));
        row.shrunk().ifPresent(shrunk -> shrunk(json.putObject("shrunk"), shrunk));
        margin(json, result.margin());
        if (result.dependsOnParameters()) {
            parameters(json, result.parameters());
        }
        ArrayNode further = json.putArray("furtherChecks");
        result.furtherEvidence()
                .forEach(each -> further.addObject()
                        .put("method", each.method())
                        .put("verdict", each.verdict().key())
                        .put("evidence", each.figures()));
        return json;
    }

    public static ObjectNode runs(ObjectNode json, Runs result) {
        claim(json, result.claim(), result.reading())
                .put("engine", result.engine().key())
                .put("idealOverlays", result.onIdealOverlays())
                .put("adversary", result.adversary().name());
        hypotheses(tally(parameters(json, result.parameters()), result.tally()), result.unmetHypotheses());
        json.put("broken", result.broken())
                .putObject("perRun")
                .put("departures", result.turnover().departures())
                .put("joins", result.turnover().joins())
                .put("matured", result.turnover().matured());
        result.whyInconclusive().ifPresent(why -> json.put("inconclusive", why));
        result.measured().ifPresent(mean -> json.put("measured", mean));
        return json;
    }

    public static ObjectNode sweepPoint(SweepPoint point) {
        ObjectNode json = runs(Json.object(), point.runs());
        point.bound().ifPresent(calculated -> json.put("log10Bound", logarithm(calculated.log10Failure())));
        point.witness().ifPresent(file -> json.put("witness", file));
        return json;
    }
}
