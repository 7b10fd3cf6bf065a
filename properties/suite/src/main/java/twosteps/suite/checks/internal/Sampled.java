package twosteps.suite.checks.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import twosteps.model.BadInputException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Ledger;
import twosteps.suite.runs.internal.Run;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Effective;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Profile;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/**
 * Watches an event in independent runs against an adversary.
 *
 * @param ground the parameters and the adversary that the check brings
 * @param situations what must have arisen for a pass to count
 */
public record Sampled(
        String name, String method, Ground ground, Event<?> event, Standard standard, List<String> situations)
        implements Check {

    /** What a quick check may ask of the reference engine: a few runs at the tiny preset. */
    private static final double QUICK_COPIES = 4e9;

    public Sampled {
        event = event.needing(situations);
    }

    /** A check of an average. Its runs fail where their own value is out of range. */
    public static Sampled averaging(String name, String method, Ground ground, Event<?> event, Average average) {
        return new Sampled(name, method, ground, average.flagging(event), average, List.of());
    }

    @Override
    public boolean isOpen() {
        return ground.kind() == Ground.Kind.OPEN;
    }

    @Override
    public boolean seesVariant() {
        return ground.kind() == Ground.Kind.ALONE;
    }

    @Override
    public Parameters parameters(Settings settings) {
        // An adversary is written for one size of network, so all claims meet it at the same one.
        boolean keepsItsOwn = settings.adversary().isEmpty() && (ground.ideal() || settings.engine() == Engine.SWARM);
        return keepsItsOwn ? Effective.parameters(settings, ground.parameters()) : Effective.parametersOfRuns(settings);
    }

    public Scenario scenario(Settings settings) {
        Strategy strategy = settings.adversary().orElse(ground.adversary());
        return new Scenario(settings.engine(), settings.variant(), parameters(settings), strategy, ground.ideal());
    }

    /** The runs that the standard wants, as far as the engine can afford them. */
    long runs(Settings settings) {
        Parameters parameters = parameters(settings);
        long wanted = standard.runs(parameters, settings);
        if (ground.ideal() || settings.engine() == Engine.SWARM) {
            return wanted;
        }
        double budget = settings.profile() == Profile.THOROUGH ? 50 * QUICK_COPIES : QUICK_COPIES;
        return Math.min(wanted, (long) (budget / Footprint.copies(parameters)));
    }

    @Override
    public Finding run(Session session) {
        Scenario scenario = scenario(session.settings());
        Ledger ledger = session.ledger(this);
        Tally tally = ledger.tally();
        boolean isSettled = standard instanceof Standard.Never && tally.failures() > 0;
        if (tally.runs() < runs(session.settings()) && !isSettled) {
            String evidence = "interrupted after " + Words.count(tally.runs(), "run") + ", of which " + tally.failures()
                    + " fail";
            return Finding.of(Verdict.INCONCLUSIVE, evidence, scenario.parameters());
        }
        if (tally.runs() == 0) {
            return Finding.of(
                    Verdict.INCONCLUSIVE, "even one run is too much for the reference engine", scenario.parameters());
        }
        Standard.Ruling ruling = standard.rule(ledger, scenario.parameters(), session.settings());
        Optional<String> gap = Finding.neverArose(situations, tally.situations());
        if (ruling.verdict() == Verdict.SUPPORTED && gap.isPresent()) {
            return Finding.of(Verdict.INCONCLUSIVE, ruling.evidence() + ", but " + gap.get(), scenario.parameters());
        }
        Optional<Finding.Proof> proof = ruling.verdict() == Verdict.REFUTED ? proof(scenario, tally) : Optional.empty();
        return new Finding(ruling.verdict(), ruling.evidence(), scenario.parameters(), proof);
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
        boolean needsChurn = !ground.adversary().equals(Adversaries.NONE);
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
    public Optional<Finding.Proof> proof(Scenario scenario, Tally tally) {
        return tally.failed().entrySet().stream().findFirst().map(failed -> {
            Map<Integer, List<Move>> moves = new HashMap<>();
            Run again = Run.of(
                    scenario,
                    failed.getKey(),
                    List.of(event),
                    world -> moves.put(world.round(), world.churn().moves()));
            if (again.trials()
                    .get(0)
                    .failure()
                    .filter(failed.getValue()::isSameAs)
                    .isEmpty()) {
                throw new BadInputException("the run with seed " + failed.getKey() + " failed (" + failed.getValue()
                        + "), but not when it was repeated. The adversary " + scenario.strategy()
                        + " must draw its randomness from now.coins() alone");
            }
            return new Finding.Proof(
                    scenario.strategy().name(),
                    failed.getKey(),
                    Schedule.of(moves),
                    Finding.Proof.NO_INSTANCE,
                    failed.getValue());
        });
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        Strategy moves = Strategy.of(witness.adversary(), witness.moves());
        Scenario scenario =
                new Scenario(witness.engine(), witness.variant(), witness.parameters(), moves, ground.ideal());
        scenario.requireFeasible();
        witness.moves().requireLegal(witness.parameters());
        int lastRound = witness.failure().round().orElse(Integer.MAX_VALUE);
        Run run = Run.of(scenario, witness.seed(), List.of(event), world -> {
            if (world.round() <= lastRound) {
                Story.of(world, lastRound).ifPresent(story);
            }
        });
        return run.trials().get(0).failure();
    }
}
