package twosteps.suite.hunting.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Program;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.checks.internal.Finding;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.generators.Generators;
import twosteps.suite.generators.internal.Generated;
import twosteps.suite.runs.internal.Campaign;
import twosteps.suite.runs.internal.Run;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.search.internal.Search;
import twosteps.suite.settings.Progress;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.internal.Confidence;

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

    private final Sampled check;
    private final Scenario scenario;
    private final Settings settings;
    private long runs;
    private boolean shrinking;
    private Optional<String> untested = Optional.empty();

    /** A shrunk candidate, and how it did on fresh seeds. */
    public record Suspect(Program program, Tally confirmation) {}

    /**
     * What a hunt came to.
     *
     * @param proof present if the suspect is confirmed
     * @param untested why no run of the search put the claim to the test, if none did
     */
    public record Outcome(
            int candidates,
            long runs,
            int shrinkSteps,
            Optional<Suspect> suspect,
            Optional<Finding.Proof> proof,
            Optional<String> untested) {}

    public Hunter(Sampled check, Scenario scenario, Settings settings) {
        this.check = check;
        this.scenario = scenario;
        this.settings = settings;
    }

    public Outcome hunt(int candidates) {
        scenario.requireFeasible();
        Search.Outcome<Program> search = search(candidates);
        Optional<Suspect> suspect = search.found().map(found -> confirm(found.instance()));
        double allowed = check.standard().allowed(scenario.parameters()).value();
        Optional<Finding.Proof> proof = suspect.filter(each -> each.confirmation()
                                .interval(Confidence.REFUTATION_ERROR)
                                .lower()
                        > allowed)
                .flatMap(each -> check.proof(against(each.program()), each.confirmation()));
        return new Outcome(search.tried(), runs, search.shrinkSteps(), suspect, proof, untested);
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
        return Trial.of(usual);
    }

    private Collection<Failure> failures(Program candidate, String purpose, int count) {
        Tally tally = play(candidate, purpose, count, settings.with(Progress.SILENT));
        Parameters parameters = scenario.parameters();
        boolean mayChurn =
                parameters.rounds() > parameters.bootstrap() && parameters.maxNodes() > parameters.minVeterans();
        if (runs == 0 || untested.isPresent()) {
            untested = check.whyUntested(scenario, tally, mayChurn);
        }
        runs += count;
        return tally.failed().values();
    }

    private Suspect confirm(Program program) {
        settings.progress().tell("Shrunk to: " + program + ". Confirming it on fresh seeds.");
        return new Suspect(program, play(program, "confirmation", CONFIRMATION_RUNS, settings));
    }

    private Tally play(Program program, String purpose, int count, Settings heard) {
        long seed = Coins.seeded(settings.seed()).named(purpose).bits() & Run.LARGEST_DRAWN_SEED;
        return Campaign.run(purpose, against(program), check.event(), count, heard.withSeed(seed))
                .tally();
    }

    private Scenario against(Program program) {
        return scenario.against(Strategy.of(program));
    }
}
