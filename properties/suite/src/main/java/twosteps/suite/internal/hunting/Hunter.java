package twosteps.suite.internal.hunting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import twosteps.model.chance.Coins;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.suite.adversaries.Program;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.generators.Generators;
import twosteps.suite.internal.running.Campaign;
import twosteps.suite.internal.running.Run;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Progress;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Tally;

/**
 * The search for an adversary that breaks a claim. A search that held one seed fixed would in the end learn that run's
 * secret positions, so a candidate must fail a batch of seeds, and only seeds that the search never saw confirm it.
 */
public final class Hunter {
    /** A candidate that passes this many runs is dropped at once. */
    private static final int GLANCE = 2;

    /** Otherwise it must fail half of this many, all in the same way. */
    private static final int BATCH = 8;

    private static final int SHRINK_STEPS = 200;
    private static final int CONFIRMATION_RUNS = 50;

    private final Event<?> event;
    private final Scenario scenario;
    private final Settings settings;

    private boolean shrinking;
    private final Totals searched = new Totals();

    /** A shrunk candidate, and how it did on fresh seeds. */
    public record Suspect(Program program, Tally confirmation) {}

    /**
     * What a hunt came to.
     *
     * @param searched the runs of the search and the shrinking
     */
    public record Outcome(int candidates, Tally searched, int shrinkSteps, Optional<Suspect> suspect) {}

    public Hunter(Event<?> event, Scenario scenario, Settings settings) {
        this.event = event;
        this.scenario = scenario;
        this.settings = settings;
    }

    public Outcome hunt(int candidates) {
        scenario.requireFeasible();
        Search.Outcome<Program> search = search(candidates);
        return new Outcome(
                search.tried(),
                searched.tally(),
                search.shrinkSteps(),
                search.found().map(found -> confirm(found.instance())));
    }

    private Search.Outcome<Program> search(int candidates) {
        int roundsWithChurn =
                scenario.parameters().rounds() - scenario.parameters().bootstrap();
        settings.progress().start("candidates", candidates);
        try {
            return new Search<Program>(
                            () -> Generators.programs()
                                    .map(program -> Generated.startingWithin(roundsWithChurn, program)),
                            this::judge,
                            candidates,
                            SHRINK_STEPS,
                            settings.seed())
                    .run();
        } finally {
            settings.progress().finish();
        }
    }

    private Trial judge(Program candidate) {
        List<Failure> failures = new ArrayList<>(failures(candidate, "glance", GLANCE));
        if (!failures.isEmpty()) {
            failures.addAll(failures(candidate, "batch", BATCH - GLANCE));
        }
        Optional<Failure> usual = failures.stream()
                .filter(failure -> 2
                                * failures.stream()
                                        .filter(other -> other.kind().equals(failure.kind()))
                                        .count()
                        >= BATCH)
                .findFirst();
        settings.progress().advance(1);
        if (usual.isPresent() && !shrinking) {
            shrinking = true;
            settings.progress().finish();
            settings.progress()
                    .tell("Found a candidate that fails " + failures.size() + " of " + BATCH + " runs: " + candidate
                            + ". Shrinking it.");
            settings.progress().start("shrinking", SHRINK_STEPS);
        }
        return Trial.of(usual.map(failure -> Violation.of(failure.kind(), failure.detail())));
    }

    private Collection<Failure> failures(Program candidate, String purpose, int count) {
        Totals totals = play(candidate, purpose, count, settings.with(Progress.SILENT));
        searched.add(totals);
        return totals.tally().failed().values();
    }

    private Suspect confirm(Program program) {
        settings.progress().tell("Shrunk to: " + program + ". Confirming it on fresh seeds.");
        return new Suspect(
                program,
                play(program, "confirmation", CONFIRMATION_RUNS, settings).tally());
    }

    private Totals play(Program program, String purpose, int count, Settings heard) {
        long seed = Coins.seeded(settings.seed()).named(purpose).bits() & Run.LARGEST_DRAWN_SEED;
        return Campaign.run(purpose, scenario.against(Strategy.of(program)), event, count, heard.withSeed(seed));
    }
}
