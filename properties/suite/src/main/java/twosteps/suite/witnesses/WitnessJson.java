package twosteps.suite.witnesses;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Reading;

/** The format of witness files. */
final class WitnessJson {
    private static final int FORMAT_VERSION = 1;

    private WitnessJson() {}

    static String format(Witness witness) {
        ObjectNode json = Json.object()
                .put("formatVersion", FORMAT_VERSION)
                .put("claim", witness.claim())
                .put("reading", witness.reading().key())
                .put("check", witness.check())
                .put("variant", witness.variant().key())
                .put("engine", witness.engine().key())
                .put("adversary", witness.adversary())
                .put("seed", witness.seed());
        ObjectNode parameters = json.putObject("parameters");
        for (Parameter parameter : Parameter.values()) {
            parameters.put(
                    parameter.key(), Fractions.format(witness.parameters().get(parameter)));
        }
        ObjectNode failure =
                json.putObject("failure").put("kind", witness.failure().kind());
        witness.failure().round().ifPresent(round -> failure.put("round", round));
        failure.put("detail", witness.failure().detail());
        json.set("instance", Json.parse(witness.instance()).node());
        ArrayNode moves = json.putArray("moves");
        witness.moves().byRound().forEach((round, each) -> each.forEach(move -> moves.add(line(round, move))));
        return Json.pretty(json);
    }

    private static ArrayNode line(int round, Move move) {
        ArrayNode line = Json.array().add(round);
        return move instanceof Move.Join join
                ? line.add("join").add(join.node()).add(join.host())
                : line.add("leave").add(move.node());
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
            Parameters parameters = parameters(json.get("parameters"));
            Schedule moves = moves(json.get("moves"));
            return new Witness(
                    json.get("claim").asText(),
                    Reading.named(json.get("reading").asText()),
                    json.get("check").asText(),
                    Variant.named(json.get("variant").asText()),
                    Engine.named(json.get("engine").asText()),
                    parameters,
                    json.get("adversary").asText(),
                    json.get("seed").asLong(),
                    moves,
                    json.get("instance").node().toString(),
                    failure(json.get("failure")));
        } catch (BadInputException damaged) {
            throw new BadInputException(source + " is no usable witness: " + damaged.getMessage(), damaged);
        }
    }

    private static Parameters parameters(Field json) {
        json.names().forEach(Parameter::named);
        Map<Parameter, BigFraction> values = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            values.put(parameter, json.get(parameter.key()).asFraction());
        }
        return Preset.LAB.parameters().with(values);
    }

    private static Failure failure(Field json) {
        OptionalInt round = json.has("round") ? OptionalInt.of(json.get("round").asInt()) : OptionalInt.empty();
        return new Failure(json.get("kind").asText(), round, json.get("detail").asText());
    }

    private static Schedule moves(Field json) {
        Map<Integer, List<Move>> byRound = new HashMap<>();
        for (Field line : json.items()) {
            List<Field> parts = line.items();
            String action = parts.size() > 1 ? parts.get(1).asText() : "";
            boolean isJoin = action.equals("join") && parts.size() == 4;
            if (!isJoin && !(action.equals("leave") && parts.size() == 3)) {
                throw line.damaged("[round, \"join\", node, host] or [round, \"leave\", node]");
            }
            int node = parts.get(2).asInt();
            byRound.computeIfAbsent(parts.get(0).asInt(), round -> new ArrayList<>())
                    .add(isJoin ? new Move.Join(node, parts.get(3).asInt()) : new Move.Leave(node));
        }
        return Schedule.of(byRound);
    }

    static String digest(String json) {
        return UUID.nameUUIDFromBytes(json.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 12);
    }
}
