package twosteps.suite.internal.checking;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import twosteps.model.BadInputException;
import twosteps.model.design.Overlay;
import twosteps.model.engine.Engine;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.ModelJson;
import twosteps.suite.internal.reading.CompiledSource;
import twosteps.suite.internal.reading.OwnOverlays;
import twosteps.suite.internal.running.ChurnCounts;
import twosteps.suite.internal.running.Job;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.internal.running.StrategyJson;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.verdicts.Reading;

/** The job of the run command: how it is made, shipped as text, and played on another machine. */
public final class RunJobs {
    /** An executor gets the same job with every batch, and should compile its adversary once. */
    private static volatile Optional<Map.Entry<String, Job>> latest = Optional.empty();

    private RunJobs() {}

    /** What the job's orders came to. */
    public record Counted(Totals event, Totals departures, Totals joins, Totals matured, Totals broken) {
        /** Takes them as {@link RunJobs#of} lists the orders. */
        public static Counted inOrder(List<Totals> all) {
            return new Counted(all.get(0), all.get(1), all.get(2), all.get(3), all.get(4));
        }
    }

    public static Job of(TestedLemma claim, Reading reading, Scenario scenario, long runs, long seed) {
        SampledRuns check = claim.runnable(reading).orElseThrow();
        return new Job(
                scenario,
                List.of(
                        new Job.Order(
                                claim.id() + " " + Reworded.inJournals(claim, reading) + " " + check.name(),
                                check.event(),
                                runs),
                        new Job.Order("departures", ChurnCounts.DEPARTURES, runs),
                        new Job.Order("joins", ChurnCounts.JOINS, runs),
                        new Job.Order("matured", ChurnCounts.MATURED, runs),
                        new Job.Order("broken", ChurnCounts.BROKEN, runs)),
                seed);
    }

    public static String ship(TestedLemma claim, Reading reading, Scenario scenario, long runs, long seed) {
        ObjectNode json = Json.object()
                .put("claim", claim.source().map(CompiledSource::file).orElse(claim.id()))
                .put("reading", reading.key())
                .put("runs", runs)
                .put("seed", seed)
                .put("engine", scenario.engine().key())
                .put("variant", scenario.variant().key())
                .put("ideal", scenario.ideal());
        claim.source().ifPresent(source -> json.put("source", source.text()));
        json.set("parameters", ModelJson.write(scenario.parameters()));
        Overlay overlay = scenario.parameters().overlay();
        OwnOverlays.sourceOf(overlay)
                .ifPresent(source -> json.put("overlayFile", source.file()).put("overlaySource", source.text()));
        return json.set("adversary", StrategyJson.of(scenario.strategy())).toString();
    }

    /** Bad input is an answer too, since no retry would mend it. */
    public static String play(String shipped, long batch) {
        try {
            return unpack(shipped).playBatch(batch).toString();
        } catch (BadInputException bad) {
            return Json.object().put("refused", bad.getMessage()).toString();
        }
    }

    private static void requireRoomFor(Scenario scenario) {
        if (!scenario.fitsInMemory()) {
            throw new BadInputException("a run with these parameters needs about " + Words.bytes(scenario.bytes())
                    + " of memory, more than an executor has; raise spark.executor.memory");
        }
    }

    private static Job unpack(String shipped) {
        return latest.filter(known -> known.getKey().equals(shipped))
                .map(Map.Entry::getValue)
                .orElseGet(() -> {
                    Field json = Json.parse(shipped);
                    Parameters named = ModelJson.parameters(json.get("parameters"));
                    Parameters parameters = json.has("overlaySource")
                            ? named.with(OwnOverlays.compiledFrom(new CompiledSource(
                                    json.get("overlayFile").asText(),
                                    json.get("overlaySource").asText())))
                            : named;
                    Scenario scenario = new Scenario(
                            Engine.named(json.get("engine").asText()),
                            Variant.named(json.get("variant").asText()),
                            parameters,
                            StrategyJson.strategy(json.get("adversary")),
                            json.get("ideal").node().booleanValue());
                    requireRoomFor(scenario);
                    String claim = json.get("claim").asText();
                    Job job = of(
                            json.has("source")
                                    ? OwnClaims.compiledFrom(new CompiledSource(
                                            claim, json.get("source").asText()))
                                    : Catalogue.find(claim, parameters.scheme()).orElseThrow(),
                            Reading.named(json.get("reading").asText()),
                            scenario,
                            json.get("runs").asLong(),
                            json.get("seed").asLong());
                    latest = Optional.of(Map.entry(shipped, job));
                    return job;
                });
    }
}
