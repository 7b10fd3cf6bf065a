package twosteps.suite.internal.checking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.internal.running.Campaign;
import twosteps.suite.internal.running.Job;
import twosteps.suite.internal.running.RandomMargins;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Margin;

/** The checks of one command, known in advance so that those with the same scenario share their runs. */
public final class SharedRuns {
    private final Settings settings;
    private final RunControl control;
    private final Map<Check, String> names;
    private final Map<Scenario, List<SampledRuns>> sharing = new HashMap<>();
    private final Map<SampledRuns, Totals> allTotals = new HashMap<>();
    private final Map<SampledRuns, Optional<Margin>> underRandom = new HashMap<>();

    /**
     * Plans the checks.
     *
     * @param names the checks in order, each with its name in a journal
     * @throws twosteps.model.BadInputException if one of them could not run
     */
    public SharedRuns(Settings settings, RunControl control, Map<Check, String> names) {
        this.settings = settings;
        this.control = control;
        this.names = names;
        for (Check check : names.keySet()) {
            check.parameters(settings);
            if (check instanceof SampledRuns sampled) {
                Scenario scenario = sampled.scenario(settings);
                if (sampled.runs(settings) > 0) {
                    scenario.requireFeasible();
                }
                sharing.computeIfAbsent(scenario, key -> new ArrayList<>()).add(sampled);
            }
            if (check instanceof SolverProof solved && settings.threads() > 1) {
                // Searches come first and use one core, so the solver can have the other meanwhile.
                ForkJoinPool.commonPool().execute(() -> solved.prepare(settings));
            }
        }
    }

    Settings settings() {
        return settings;
    }

    boolean mustStop() {
        return control.mustStop();
    }

    boolean wasCutShort() {
        return control.wasCutShort();
    }

    /** For a check that has run. Beside a chosen adversary's margin stands that of random churn. */
    public synchronized Optional<Margin> margin(SampledRuns check) {
        return totals(check).margin().map(own -> settings.adversary().isEmpty() ? own : own.beside(underRandom(check)));
    }

    private Optional<Margin> underRandom(SampledRuns check) {
        Scenario scenario = check.scenario(settings);
        if (scenario.strategy().equals(Adversaries.RANDOM)) {
            return totals(check).margin();
        }
        if (!underRandom.containsKey(check)) {
            List<SampledRuns> group = Objects.requireNonNull(sharing.get(scenario)).stream()
                    .filter(each -> totals(each).margin().isPresent())
                    .toList();
            List<Optional<Margin>> margins = RandomMargins.of(
                    scenario, group.stream().map(SampledRuns::event).toList(), settings, control);
            IntStream.range(0, group.size()).forEach(i -> underRandom.put(group.get(i), margins.get(i)));
        }
        return Objects.requireNonNull(underRandom.get(check));
    }

    Totals totals(SampledRuns check) {
        if (!allTotals.containsKey(check)) {
            Scenario scenario = check.scenario(settings);
            List<SampledRuns> group = Objects.requireNonNull(sharing.get(scenario));
            List<Job.Order> orders = group.stream()
                    .map(each -> new Job.Order(names.getOrDefault(each, ""), each.event(), each.runs(settings)))
                    .toList();
            String task = (scenario.ideal() ? "ideal runs" : "runs") + " at n="
                    + scenario.parameters().nodes();
            List<Totals> results =
                    Campaign.run(task, new Job(scenario, orders, settings.seed()), Optional.empty(), settings, control);
            for (int i = 0; i < group.size(); i++) {
                allTotals.put(group.get(i), results.get(i));
            }
        }
        return Objects.requireNonNull(allTotals.get(check));
    }
}
