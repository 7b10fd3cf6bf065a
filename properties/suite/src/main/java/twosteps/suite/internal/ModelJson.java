package twosteps.suite.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

/** Parameters and moves in JSON, exactly. */
public final class ModelJson {
    private static final String PROTOCOL = "protocol";
    private static final String OVERLAY = "overlay";

    private ModelJson() {}

    public static ObjectNode write(Parameters parameters) {
        ObjectNode json = Json.object();
        for (Parameter parameter : Parameter.values()) {
            json.put(parameter.key(), Fractions.format(parameters.get(parameter)));
        }
        return design(json, parameters);
    }

    /** Names the protocol and the overlay unless both are the paper's, so that the files of the paper's design keep their digests. */
    public static ObjectNode design(ObjectNode json, Parameters parameters) {
        return parameters.hasPapersDesign()
                ? json
                : json.put(PROTOCOL, parameters.scheme().key())
                        .put(OVERLAY, parameters.overlay().name());
    }

    /** The values and λ as JSON numbers, which are handier and not exact. */
    public static ObjectNode asNumbers(Parameters parameters) {
        ObjectNode values = Json.object();
        for (Parameter parameter : Parameter.values()) {
            BigFraction value = parameters.get(parameter);
            if (Fractions.isWhole(value)) {
                values.put(parameter.key(), value.getNumerator());
            } else {
                values.put(parameter.key(), value.doubleValue());
            }
        }
        return values.put("lambda", parameters.lambda());
    }

    public static Parameters parameters(Field json) {
        json.names().stream()
                .filter(name -> !name.equals(PROTOCOL) && !name.equals(OVERLAY))
                .forEach(Parameter::named);
        Map<Parameter, BigFraction> values = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            values.put(parameter, json.get(parameter.key()).asFraction());
        }
        Parameters numbers = Preset.LAB.parameters().with(values);
        return json.has(PROTOCOL) || json.has(OVERLAY)
                ? numbers.with(Scheme.named(json.get(PROTOCOL).asText()))
                        .with(AbsentOverlay.unlessBuiltIn(json.get(OVERLAY).asText()))
                : numbers;
    }

    public static ArrayNode write(Schedule schedule) {
        ArrayNode moves = Json.array();
        schedule.byRound().forEach((round, each) -> each.forEach(move -> moves.add(line(round, move))));
        return moves;
    }

    private static ArrayNode line(int round, Move move) {
        ArrayNode line = Json.array().add(round);
        return move instanceof Move.Join join
                ? line.add("join").add(join.node()).add(join.host())
                : line.add("leave").add(move.node());
    }

    public static Schedule moves(Field json) {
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
}
