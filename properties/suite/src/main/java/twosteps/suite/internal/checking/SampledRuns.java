package twosteps.suite.internal.checking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import twosteps.model.BadInputException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Engines;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.events.TwinRuns;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.running.Run;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Profile;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.verdicts.internal.Failures;
import twosteps.suite.witnesses.Witness;

/**
 * Watches an event in independent runs against an adversary.
 *
 * @param testbed the parameters and the adversary that the check brings
 */
public record SampledRuns(String name, String method, Testbed testbed, Event<?> event, Criterion criterion)
        implements Check {

    /** What a quick check may ask of the reference engine: a few runs at the tiny preset. */
    private static final double QUICK_COPIES = 4e9;

    /** Runs at the paper's constants take minutes each. Two failures among so few still refute. */
    static final int QUICK_LARGE_RUNS = 3;

    public SampledRuns {
        event = criterion instanceof Average average ? average.flagging(event) : event;
    }

    @Override
    public boolean isOpen() {
        return testbed.kind() == Testbed.Kind.OPEN;
    }

    @Override
    public boolean seesVariant() {
        return testbed.kind() == Testbed.Kind.ALONE;
    }

    @Override
    public Parameters own() {
        return testbed.parameters();
    }

    @Override
    public Parameters parameters(Settings settings) {
        // An adversary is written for one size of network, so all claims meet it at the same one.
        boolean keepsItsOwn =
                settings.adversary().isEmpty() && (testbed.isIdeal() || settings.engine() != Engine.REFERENCE);
        return keepsItsOwn
                ? Defaults.parameters(settings, testbed.parameters(settings))
                : Defaults.parametersOfRuns(settings);
    }

    public Scenario scenario(Settings settings) {
        Strategy strategy = settings.adversary().orElse(testbed.adversary());
        return new Scenario(settings.engine(), settings.variant(), parameters(settings), strategy, testbed.isIdeal());
    }

    /** Why the engine cannot play the runs on this overlay, if that is so. Its fault is for another check to show. */
    private Optional<String> whyUnplayable(Settings settings) {
        return testbed.isIdeal() || settings.engine() == Engine.REFERENCE
                ? Optional.empty()
                : Engines.faultOfTheOverlay(parameters(settings)).map(fault -> "not played, since " + fault);
    }

    boolean isTooLarge(Settings settings) {
        return TwinRuns.arePlayedBy(event) && isOnTheLargeEngine(settings);
    }

    private boolean isOnTheLargeEngine(Settings settings) {
        return !testbed.isIdeal() && scenario(settings).engine() == Engine.LARGE;
    }

    /** The runs that the criterion wants, as far as the engine can afford them. */
    long runs(Settings settings) {
        Parameters parameters = parameters(settings);
        long wanted = whyUnplayable(settings).isPresent() ? 0 : criterion.runs(parameters, settings);
        if (isOnTheLargeEngine(settings) && settings.tolerance().isEmpty()) {
            return Math.min(wanted, Criterion.scaled(QUICK_LARGE_RUNS, settings));
        }
        if (testbed.isIdeal() || settings.engine() != Engine.REFERENCE) {
            return wanted;
        }
        double budget = settings.profile() == Profile.THOROUGH ? 50 * QUICK_COPIES : QUICK_COPIES;
        return Math.min(wanted, (long) (budget / Footprint.copies(parameters)));
    }

    @Override
    public Finding run(SharedRuns shared) {
        Scenario scenario = scenario(shared.settings());
        Totals totals = shared.totals(this);
        Tally tally = totals.tally();
        boolean isSettled = criterion instanceof Criterion.Never && tally.failures() > 0;
        if (tally.runs() < runs(shared.settings()) && !isSettled) {
            String evidence = "interrupted after " + Words.count(tally.runs(), "run") + ", of which " + tally.failures()
                    + " fail";
            return Finding.of(Verdict.INCONCLUSIVE, evidence, scenario.parameters());
        }
        if (tally.runs() == 0) {
            return Finding.of(
                    Verdict.INCONCLUSIVE,
                    whyUnplayable(shared.settings()).orElse("even one run is too much for the reference engine"),
                    scenario.parameters());
        }
        Criterion.Ruling ruling = criterion.rule(totals, scenario.parameters(), shared.settings());
        Optional<String> gap = Finding.neverArose(event.situations(), tally.situations());
        if (ruling.verdict() == Verdict.SUPPORTED && gap.isPresent()) {
            return Finding.of(Verdict.INCONCLUSIVE, ruling.evidence() + ", but " + gap.get(), scenario.parameters());
        }
        Optional<Finding.FailingCase> failingCase =
                ruling.verdict() == Verdict.REFUTED ? failingCase(scenario, tally) : Optional.empty();
        return new Finding(ruling.verdict(), ruling.evidence(), scenario.parameters(), failingCase);
    }

    /** Why runs against a chosen adversary say nothing although none of them failed, if that is so. */
    public Optional<String> whyUntested(Scenario scenario, Tally tally, boolean hadChurn) {
        Parameters parameters = scenario.parameters();
        if (tally.failures() > 0 || tally.runs() == 0) {
            return Optional.empty();
        }
        if (tally.tried() == 0) {
            return Optional.of("the overlay broke in every run before the claim was put to the test");
        }
        boolean needsChurn = !testbed.adversary().equals(Adversaries.NONE);
        List<String> situations = event.situations();
        boolean arose = situations.isEmpty() || situations.stream().anyMatch(tally.situations()::containsKey);
        // Whoever asks for no moves at all means it.
        if (((hadChurn || !needsChurn) && arose)
                || scenario.strategy().newAdversary().equals(Schedule.EMPTY)) {
            return Optional.empty();
        }
        if (hadChurn || !needsChurn) {
            return Finding.neverArose(situations, tally.situations());
        }
        return Optional.of(
                parameters.rounds() <= parameters.bootstrap()
                        ? "a run has " + Words.count(parameters.rounds(), "round") + ", and churn begins only in round "
                                + parameters.bootstrap()
                        : "no node left or joined");
    }

    /** Plays the first failed run again to write down its moves, which no run keeps while it is only counted. */
    public Optional<Finding.FailingCase> failingCase(Scenario scenario, Tally tally) {
        return tally.failed().entrySet().stream().findFirst().map(failed -> {
            Map<Integer, List<Move>> moves = new HashMap<>();
            Run again = Run.of(
                    scenario,
                    failed.getKey(),
                    List.of(event),
                    world -> moves.put(world.round(), world.churn().moves()));
            Failure failure = again.trials()
                    .get(0)
                    .failure()
                    .map(Failures::of)
                    .filter(failed.getValue()::isSameAs)
                    .orElseThrow(() -> new BadInputException(
                            "the run with seed " + failed.getKey() + " failed (" + failed.getValue()
                                    + "), but not when it was repeated. A claim of your own must change no object, and the adversary "
                                    + scenario.strategy()
                                    + " must draw its randomness from now.coins() alone"));
            return new Finding.FailingCase(
                    scenario.strategy().name(),
                    failed.getKey(),
                    Schedule.of(moves),
                    Finding.FailingCase.NO_INSTANCE,
                    failure);
        });
    }

    /** The run that a witness of this check holds. */
    public Scenario scenario(Witness witness) {
        Strategy moves = Strategy.of(witness.adversary(), witness.moves());
        return new Scenario(witness.engine(), witness.variant(), witness.parameters(), moves, testbed.isIdeal());
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        Scenario scenario = scenario(witness);
        scenario.requireFeasible();
        witness.moves().requireLegal(witness.parameters());
        int lastRound = witness.failure().round().orElse(Integer.MAX_VALUE);
        Run run = Run.of(scenario, witness.seed(), List.of(event), world -> {
            if (world.round() <= lastRound) {
                Narration.of(world, lastRound).ifPresent(story);
            }
        });
        return run.trials().get(0).failure().map(Failures::of);
    }
}
