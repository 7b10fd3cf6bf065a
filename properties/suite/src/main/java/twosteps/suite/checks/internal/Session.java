package twosteps.suite.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import twosteps.suite.checks.internal.solver.Prover;
import twosteps.suite.runs.internal.Campaign;
import twosteps.suite.runs.internal.Job;
import twosteps.suite.runs.internal.Ledger;
import twosteps.suite.runs.internal.Logistics;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.settings.Settings;

/** The checks of one command, known in advance so that those with the same scenario share their runs. */
public final class Session {
    private final Settings settings;
    private final Logistics logistics;
    private final Map<Check, String> names;
    private final Map<Scenario, List<Sampled>> sharing = new HashMap<>();
    private final Map<Sampled, Ledger> ledgers = new HashMap<>();

    /**
     * Plans the checks.
     *
     * @param names the checks in order, each with its name in a journal
     * @throws twosteps.model.BadInputException if one of them could not run
     */
    public Session(Settings settings, Logistics logistics, Map<Check, String> names) {
        this.settings = settings;
        this.logistics = logistics;
        this.names = names;
        for (Check check : names.keySet()) {
            check.parameters(settings);
            if (check instanceof Sampled sampled) {
                Scenario scenario = sampled.scenario(settings);
                if (sampled.runs(settings) > 0) {
                    scenario.requireFeasible();
                }
                sharing.computeIfAbsent(scenario, key -> new ArrayList<>()).add(sampled);
            }
            if (check instanceof Solved solved && settings.threads() > 1) {
                // Searches come first and use one core, so the solver can have the other meanwhile.
                ForkJoinPool.commonPool().execute(() -> solved.steps().forEach(Prover::decide));
            }
        }
    }

    public Settings settings() {
        return settings;
    }

    boolean mustStop() {
        return logistics.mustStop();
    }

    boolean wasCutShort() {
        return logistics.wasCutShort();
    }

    Ledger ledger(Sampled check) {
        if (!ledgers.containsKey(check)) {
            Scenario scenario = check.scenario(settings);
            List<Sampled> group = Objects.requireNonNull(sharing.get(scenario));
            List<Job.Order> orders = group.stream()
                    .map(each -> new Job.Order(names.getOrDefault(each, ""), each.event(), each.runs(settings)))
                    .toList();
            String task = (scenario.ideal() ? "ideal runs" : "runs") + " at n="
                    + scenario.parameters().nodes();
            List<Ledger> results = Campaign.run(
                    task, new Job(scenario, orders, settings.seed()), Optional.empty(), settings, logistics);
            for (int i = 0; i < group.size(); i++) {
                ledgers.put(group.get(i), results.get(i));
            }
        }
        return Objects.requireNonNull(ledgers.get(check));
    }
}
