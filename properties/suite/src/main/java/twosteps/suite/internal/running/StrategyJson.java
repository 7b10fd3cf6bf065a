package twosteps.suite.internal.running;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Schedule;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.SessionLengths;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.internal.Guarded;
import twosteps.suite.adversaries.internal.MeasuredChurn;
import twosteps.suite.adversaries.internal.external.ExternalAdversary;
import twosteps.suite.adversaries.internal.external.ExternalProgram;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.ModelJson;
import twosteps.suite.internal.reading.CompiledSource;

/** All that it takes to make a strategy again, on a machine that has none of the user's files. */
public final class StrategyJson {
    private StrategyJson() {}

    public static ObjectNode of(Strategy strategy) {
        ObjectNode json = Json.object().put("name", strategy.name());
        Adversary adversary = strategy.newAdversary();
        if (adversary instanceof Schedule schedule) {
            json.set("moves", ModelJson.write(schedule));
        } else if (adversary instanceof SessionLengths sessions) {
            json.put("shape", sessions.shape()).put("mean", sessions.meanRounds());
        } else if (adversary instanceof Guarded guarded) {
            json.put("source", guarded.source().text())
                    .put("limit", guarded.limit().toNanos());
        } else if (adversary instanceof ExternalAdversary external) {
            external.program().writeTo(json);
        } else if (adversary instanceof MeasuredChurn churn) {
            json.set("leaving", table(churn.rounds(), churn::leaving));
            json.set("joining", table(churn.rounds(), churn::joining));
        }
        return json;
    }

    /** Tells strategies apart by their moves. The time limit and the folder change none, so a campaign can resume with others. */
    public static String digest(Strategy strategy) {
        return Json.digest(of(strategy).without(List.of("limit", "place")).toString());
    }

    public static Strategy strategy(Field json) {
        String name = json.get("name").asText();
        if (json.has("moves")) {
            return Strategy.of(name, ModelJson.moves(json.get("moves")));
        }
        if (json.has("shape")) {
            return new SessionLengths(
                            json.get("shape").node().doubleValue(),
                            json.get("mean").node().doubleValue())
                    .strategy();
        }
        if (json.has("source")) {
            CompiledSource source = new CompiledSource(name, json.get("source").asText());
            return Strategy.of(
                    name,
                    () -> new Guarded(source, Duration.ofNanos(json.get("limit").asLong())));
        }
        if (json.has("place")) {
            return ExternalProgram.of(name, json).strategy();
        }
        if (json.has("leaving")) {
            JsonNode leaving = json.get("leaving").node();
            JsonNode joining = json.get("joining").node();
            return Strategy.of(
                    name,
                    () -> new MeasuredChurn(
                            leaving.size(), round -> row(leaving, round), round -> row(joining, round)));
        }
        return Adversaries.named(name);
    }

    private static ArrayNode table(int rounds, IntFunction<int[]> nodes) {
        ArrayNode table = Json.array();
        IntStream.range(0, rounds)
                .forEach(round -> Arrays.stream(nodes.apply(round)).forEach(table.addArray()::add));
        return table;
    }

    private static int[] row(JsonNode table, int round) {
        return table.get(round).valueStream().mapToInt(JsonNode::intValue).toArray();
    }
}
