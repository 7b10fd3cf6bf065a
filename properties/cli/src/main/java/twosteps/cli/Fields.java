package twosteps.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.internal.Json;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;

/** What several commands say in the same way. */
final class Fields {
    private static final int FORMAT_VERSION = 1;

    private Fields() {}

    static ObjectNode of(String command) {
        return Json.object().put("formatVersion", FORMAT_VERSION).put("command", command);
    }

    static ObjectNode claim(ObjectNode json, Claim claim, Reading reading) {
        return json.put("claim", claim.id()).put("paper", claim.paper()).put("reading", reading.key());
    }

    static ObjectNode parameters(ObjectNode json, Parameters parameters) {
        ObjectNode values = json.putObject("parameters");
        for (Parameter parameter : Parameter.values()) {
            BigFraction value = parameters.get(parameter);
            if (Fractions.isWhole(value)) {
                values.put(parameter.key(), value.getNumerator());
            } else {
                values.put(parameter.key(), value.doubleValue());
            }
        }
        values.put("lambda", parameters.lambda());
        return json;
    }

    static ObjectNode hypotheses(ObjectNode json, List<String> unmet) {
        unmet.forEach(json.put("hypothesesMet", unmet.isEmpty()).putArray("unmetHypotheses")::add);
        return json;
    }

    static ObjectNode tally(ObjectNode json, Tally tally) {
        json.put("runs", tally.runs())
                .put("tried", tally.tried())
                .put("failures", tally.failures())
                .put("lower", tally.interval().lower())
                .put("upper", tally.interval().upper());
        tally.failed().keySet().forEach(json.putArray("failedSeeds")::add);
        tally.kinds().forEach(json.putObject("kinds")::put);
        return json.put("neglected", tally.neglected());
    }

    /** JSON has no −∞, so the logarithm of an impossible event is null. */
    static @Nullable Double logarithm(double log10) {
        return Double.isInfinite(log10) ? null : log10;
    }

    /** Such as "paper, late=1". */
    static String brief(Parameters parameters) {
        return parameters.preset().key()
                + (parameters.overrides().isEmpty() ? "" : ", " + Parameters.format(parameters.overrides()));
    }

    static String inFull(Parameters parameters) {
        return parameters
                        .toString()
                        .replaceFirst(",initial=" + parameters.nodes() + "$", "")
                        .replace(",", " ") + " (λ=" + parameters.lambda() + ")";
    }

    static String heading(Claim claim, Reading reading) {
        return claim + " (" + claim.paper() + (claim.isErratum() ? ", " + reading.key() : "") + ")";
    }

    static String outside(List<String> unmet) {
        return "outside the paper's hypotheses (" + String.join(", ", unmet) + ")";
    }

    /** Such as "3 forgotten-node, 1 lost-join". */
    static String kinds(Tally tally) {
        return tally.kinds().entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", "));
    }

    static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }
}
