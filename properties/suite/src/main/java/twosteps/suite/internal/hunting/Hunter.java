package twosteps.suite.internal.hunting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import twosteps.model.BadInputException;
import twosteps.model.chance.Coins;
import twosteps.model.engine.Engine;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.events.TwinRuns;
import twosteps.suite.internal.running.Campaign;
import twosteps.suite.internal.running.Job;
import twosteps.suite.internal.running.Run;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Progress;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Margin;
import twosteps.suite.verdicts.Tally;

/**
 * The search for an adversary that breaks a claim, steered by how close its runs come. A search on one seed would in the
 * end learn that run's secrets, so only seeds that the search never saw confirm a find.
 */
public final class Hunter {
    private static final int GENERATION = 48;
    private static final int RUNS_WITHOUT_CHURN = 16;
    private static final int MOST_SUSPECTS = 6;

    /** A candidate is worth fresh seeds if chance explains its failures less often than this. */
    private static final double SUSPICION = 0.001;

    private final Event<?> event;
    private final double allowed;
    private final Scenario scenario;
    private final Settings settings;
    private final RunControl control;
    private final Probes<?> probes;
    private final Elites elites;
    private final Simplifier simplifier;
    private final List<Confirmation> confirmations = new ArrayList<>();
    private int candidates;

    /**
     * What a hunt came to.
     *
     * @param searched the runs of the search and the shrinking
     * @param evidence those that show whether the claim was put to the test
     * @param tested the simplest adversary that fresh seeds confirm, or else one that they leave open
     * @param closest the adversary that came closest, with its margin
     */
    public record Outcome(
            int candidates,
            Tally searched,
            Tally evidence,
            int shrinkSteps,
            Optional<Confirmation> tested,
            Optional<Closest> closest) {}

    public record Closest(Suspect suspect, Margin margin) {}

    /** The claim lets the allowed share of runs fail. */
    public Hunter(Event<?> event, double allowed, Scenario scenario, Settings settings, RunControl control) {
        scenario.requireRoomFor(List.of(event));
        this.event = event;
        this.allowed = allowed;
        this.scenario = scenario;
        this.settings = settings;
        this.control = control;
        probes = new Probes<>(event, scenario, settings, control);
        elites = new Elites(probes, allowed);
        simplifier = new Simplifier(probes, settings);
    }

    public boolean hasCheapRuns() {
        return scenario.engine() == Engine.SWARM && !scenario.ideal() && !TwinRuns.arePlayedBy(event);
    }

    public Outcome hunt(int most) {
        return pursue(() -> search(most));
    }

    /** Starts from the scenario's own adversary. */
    public Outcome cutDown() {
        return pursue(() -> {
            candidates = 1;
            confirm(Cut.none(scenario.strategy(), scenario.parameters()));
        });
    }

    private Outcome pursue(Runnable search) {
        try {
            Candidate idle = Candidate.idle(scenario.parameters());
            if (probes.play(idle, 0, RUNS_WITHOUT_CHURN).tally().failures() > allowed * RUNS_WITHOUT_CHURN) {
                confirm(idle);
            }
            if (found().isEmpty()) {
                search.run();
                found().ifPresent(this::simplify);
            }
        } catch (CancellationException | BadInputException stopped) {
            if (!control.mustStop()) {
                throw stopped;
            }
        }
        Optional<Confirmation> tested = found().or(() ->
                confirmations.stream().filter(Confirmation::isOpen).reduce((earlier, later) -> later));
        Optional<Closest> closest = found().isPresent() || elites.closest().isEmpty()
                ? found().or(() -> confirmations.stream().reduce((earlier, later) -> later))
                        .flatMap(last -> closest(last.suspect(), last.totals()))
                : elites.closest().flatMap(best -> closest(best.candidate(), best.totals()));
        Tally evidence = confirmations.stream()
                .filter(each -> each.suspect() instanceof Cut)
                .map(own -> own.totals().tally())
                .findFirst()
                .orElse(probes.tally());
        return new Outcome(candidates, probes.tally(), evidence, simplifier.steps(), tested, closest);
    }

    private static Optional<Closest> closest(Suspect suspect, Totals totals) {
        return totals.margin().map(margin -> new Closest(suspect, margin));
    }

    private Optional<Confirmation> found() {
        return confirmations.stream().filter(Confirmation::refutes).reduce((earlier, simpler) -> simpler);
    }

    private void search(int most) {
        Breeder breeder =
                new Breeder(scenario.parameters(), Coins.seeded(settings.seed()).named("candidates"));
        settings.progress().start("candidates", most);
        try {
            while (candidates < most && found().isEmpty()) {
                List<Candidate> parents =
                        elites.ranked().stream().map(Elites.Entry::candidate).toList();
                List<Candidate> generation = IntStream.range(0, Math.min(GENERATION, most - candidates))
                        .mapToObj(each ->
                                parents.isEmpty() || each % 2 == 0 ? breeder.fresh() : breeder.variedFrom(parents))
                        .toList();
                candidates += generation.size();
                elites.challengeWith(generation);
                settings.progress().advance(generation.size());
                elites.ranked().stream().filter(this::isSuspicious).findFirst().ifPresent(entry -> {
                    settings.progress()
                            .tell("Found a candidate that fails "
                                    + entry.totals().tally().failures() + " of " + Words.count(entry.runs(), "run")
                                    + ": " + entry.candidate().program() + ". Trying it on fresh seeds.");
                    confirm(entry.candidate());
                });
            }
        } finally {
            settings.progress().finish();
        }
    }

    /** After a suspect that fresh seeds did not confirm, the next must do clearly better than that one. */
    private boolean isSuspicious(Elites.Entry entry) {
        double toBeat = confirmations.stream()
                .mapToDouble(earlier -> (double) earlier.totals().tally().failures()
                        / earlier.totals().tally().runs())
                .reduce(allowed, Math::max);
        return confirmations.size() < MOST_SUSPECTS
                && entry.totals().tally().interval(SUSPICION).lower() > toBeat
                && confirmations.stream().noneMatch(earlier -> earlier.suspect().equals(entry.candidate()));
    }

    private void simplify(Confirmation found) {
        Tally tally = found.totals().tally();
        settings.progress()
                .tell("Confirmed: " + tally.failures() + " of " + Words.count(tally.runs(), "run")
                        + " fail. Shrinking it.");
        try {
            Suspect simplest = simplifier.simplest(found, allowed);
            if (!simplest.equals(found.suspect())) {
                settings.progress().tell("Shrunk to: " + simplest.strategy() + ". Trying that on fresh seeds.");
                confirm(simplest);
            }
        } catch (Cut.OverranException overran) {
            settings.progress().tell("With some of its moves dropped, " + overran.getMessage() + ". It stays whole.");
        }
    }

    private void confirm(Suspect suspect) {
        int attempt = confirmations.size() + 1;
        Coins seeds = Coins.seeded(settings.seed()).named("confirmation").at(attempt);
        confirmations.add(Confirmation.of(suspect, allowed, attempt, (look, runs) -> {
            Job job = new Job(
                    scenario.against(suspect.strategy()),
                    List.of(new Job.Order("confirmation", event, runs)),
                    seeds.at(look).bits() & Run.LARGEST_DRAWN_SEED);
            return Campaign.run("fresh seeds", job, Optional.empty(), settings.with(Progress.SILENT), control)
                    .get(0);
        }));
        if (control.wasCutShort()) {
            throw new CancellationException();
        }
    }
}
