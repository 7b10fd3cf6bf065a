package twosteps.suite.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import twosteps.suite.runs.internal.Campaign;
import twosteps.suite.runs.internal.Ledger;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.settings.Settings;

/** The checks of one command, known in advance so that those with the same scenario share their runs. */
public final class Session {
    private final Settings settings;
    private final Map<Scenario, List<Sampled>> sharing = new HashMap<>();
    private final Map<Sampled, Ledger> ledgers = new HashMap<>();

    /**
     * Plans the checks.
     *
     * @throws twosteps.model.BadInputException if one of them could not run
     */
    public Session(Settings settings, List<Check> checks) {
        this.settings = settings;
        for (Check check : checks) {
            check.parameters(settings);
            if (check instanceof Sampled sampled) {
                Scenario scenario = sampled.scenario(settings);
                if (sampled.runs(settings) > 0) {
                    scenario.requireFeasible();
                }
                sharing.computeIfAbsent(scenario, key -> new ArrayList<>()).add(sampled);
            }
        }
    }

    public Settings settings() {
        return settings;
    }

    Ledger ledger(Sampled check) {
        if (!ledgers.containsKey(check)) {
            Scenario scenario = check.scenario(settings);
            List<Sampled> group = sharing.getOrDefault(scenario, List.of(check));
            List<Campaign.Order> orders = group.stream()
                    .map(each -> new Campaign.Order(each.event(), each.runs(settings)))
                    .toList();
            String task = (scenario.ideal() ? "ideal runs" : "runs") + " at n="
                    + scenario.parameters().nodes();
            List<Ledger> results = Campaign.run(task, scenario, orders, settings);
            for (int i = 0; i < group.size(); i++) {
                ledgers.put(group.get(i), results.get(i));
            }
        }
        return Objects.requireNonNull(ledgers.get(check));
    }
}
