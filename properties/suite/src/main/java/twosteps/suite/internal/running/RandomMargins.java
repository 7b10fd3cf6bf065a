package twosteps.suite.internal.running;

import java.util.List;
import java.util.Optional;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Engines;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Variants;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Margin;

/** The margins that random churn leaves, for comparison with those of a chosen adversary. */
public final class RandomMargins {
    private static final int MOST_RUNS = 25;

    /** In nodes times rounds. A comparison is not worth minutes. */
    private static final double MOST_WORK = 1e8;

    private RandomMargins() {}

    /** One for each event. All are empty where no run is affordable, or the command is stopped. */
    public static List<Optional<Margin>> of(
            Scenario chosen, List<? extends Event<?>> events, Settings settings, RunControl control) {
        Parameters parameters = chosen.parameters();
        // The engines follow one law, so the faster will do.
        Engine engine = chosen.engine() == Engine.REFERENCE
                        && !Variants.needsTheReferenceEngine(chosen.variant())
                        && Engines.faultOfTheOverlay(parameters).isEmpty()
                ? Engine.SWARM
                : chosen.engine();
        Scenario scenario = new Scenario(engine, chosen.variant(), parameters, Adversaries.RANDOM, chosen.ideal());
        boolean isCopyByCopy = (engine == Engine.REFERENCE && !chosen.ideal())
                || events.stream().anyMatch(event -> event.fold().copyByCopy());
        long runs =
                isCopyByCopy ? 1 : (long) Math.min(MOST_RUNS, MOST_WORK / parameters.maxNodes() / parameters.rounds());
        Job job = new Job(
                scenario,
                events.stream().map(event -> new Job.Order("", event, runs)).toList(),
                settings.seed());
        return Campaign.run("runs against random churn", job, Optional.empty(), settings, control.dispensable())
                .stream()
                .map(totals -> totals.margin().filter(whole -> totals.tally().runs() == runs))
                .toList();
    }
}
