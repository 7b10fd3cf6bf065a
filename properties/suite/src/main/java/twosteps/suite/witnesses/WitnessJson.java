package twosteps.suite.witnesses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import twosteps.model.BadInputException;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.ModelJson;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.internal.Failures;

/** The format of witness files. */
final class WitnessJson {
    /** Version 2 names a protocol and an overlay. A witness of the paper's own needs neither, and stays at version 1. */
    private static final int FORMAT_VERSION = 2;

    private static final long EXACT_IN_A_DOUBLE = (1L << 53) - 1;

    private WitnessJson() {}

    static String format(Witness witness) {
        ObjectNode json = Json.object()
                .put("formatVersion", witness.parameters().hasPapersDesign() ? 1 : FORMAT_VERSION)
                .put("claim", witness.claim())
                .put("reading", witness.reading().key())
                .put("check", witness.check())
                .put("variant", witness.variant().key())
                .put("engine", witness.engine().key())
                .put("adversary", witness.adversary())
                .put("seed", witness.seed());
        // Only where it is needed, so that other witnesses keep their digests.
        if (witness.seed() > EXACT_IN_A_DOUBLE || witness.seed() < -EXACT_IN_A_DOUBLE) {
            json.put("seedText", Long.toString(witness.seed()));
        }
        json.set("parameters", ModelJson.write(witness.parameters()));
        json.set("failure", Failures.write(witness.failure()));
        json.set("instance", Json.parse(witness.instance()).node());
        json.set("moves", ModelJson.write(witness.moves()));
        return Json.pretty(json);
    }

    /** jq and JavaScript round a large number, and leave its string alone. */
    private static long seed(Field json) {
        long seed = json.get(json.has("seedText") ? "seedText" : "seed").asLong();
        if (Double.parseDouble(json.get("seed").asFraction().getNumerator().toString()) != (double) seed) {
            throw new BadInputException("'seed' and 'seedText' differ; make them the same");
        }
        return seed;
    }

    static Witness parse(String source, String text) {
        try {
            Field json = Json.parse(text);
            long version = json.get("formatVersion").asLong();
            if (version > FORMAT_VERSION) {
                throw new BadInputException("its format version " + version + " is newer than this program's, "
                        + FORMAT_VERSION + "; update Twosteps");
            }
            if (version < 1) {
                throw json.get("formatVersion").damaged("1 or more");
            }
            Parameters parameters = ModelJson.parameters(json.get("parameters"));
            if (version > 1) {
                json.get("parameters").get("protocol");
            }
            Schedule moves = ModelJson.moves(json.get("moves"));
            return new Witness(
                    json.get("claim").asText(),
                    Reading.named(json.get("reading").asText()),
                    json.get("check").asText(),
                    Variant.named(json.get("variant").asText()),
                    Engine.named(json.get("engine").asText()),
                    parameters,
                    json.get("adversary").asText(),
                    seed(json),
                    moves,
                    json.get("instance").node().toString(),
                    Failures.read(json.get("failure")));
        } catch (BadInputException damaged) {
            throw new BadInputException(source + " is no usable witness: " + damaged.getMessage(), damaged);
        }
    }
}
