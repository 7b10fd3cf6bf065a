package twosteps.suite;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import twosteps.model.BadInputException;
import twosteps.model.engine.internal.Engines;
import twosteps.model.internal.Lazy;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Variants;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.Check;
import twosteps.suite.internal.checking.Criterion;
import twosteps.suite.internal.checking.Finding;
import twosteps.suite.internal.checking.Premises;
import twosteps.suite.internal.checking.Reworded;
import twosteps.suite.internal.checking.RunJobs;
import twosteps.suite.internal.checking.SampledRuns;
import twosteps.suite.internal.checking.SharedRuns;
import twosteps.suite.internal.checking.Testbed;
import twosteps.suite.internal.hunting.Confirmation;
import twosteps.suite.internal.hunting.Hunter;
import twosteps.suite.internal.running.Campaign;
import twosteps.suite.internal.running.Job;
import twosteps.suite.internal.running.RandomMargins;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Margin;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** Checks claims and runs the protocol, under one set of settings. Equal settings give equal results. */
public final class Checker {
    private static final int CHEAP_CANDIDATES = 6000;

    private final Settings settings;

    private final RunControl control;

    public Checker(Settings settings) {
        this(settings, new RunControl());
    }

    /** For the command line only: its second parameter is internal, and may change. */
    public Checker(Settings settings, RunControl control) {
        this.settings = settings;
        this.control = control;
    }

    private record Row(Claim claim, Reading reading, List<Check> checks) {}

    /** A result for every reading of every claim. */
    public List<Result> check(List<Claim> claims) {
        if (settings.variant() != Variant.NONE || !Defaults.design(settings).hasPapersDesign()) {
            // A printed statement fails under every variant and design, and so tells nothing about this one.
            return check(claims, Reading.REPAIRED);
        }
        return results(claims.stream()
                .map(claim -> stated(claim, Reading.REPAIRED))
                .flatMap(claim -> claim.readings().stream().map(reading -> row(claim, reading)))
                .toList());
    }

    /** A result for one reading of every claim; a claim without a repair has only its printed one. */
    public List<Result> check(List<Claim> claims, Reading reading) {
        return results(claims.stream()
                .map(claim -> stated(claim, reading))
                .map(claim -> row(claim, claim.resolve(reading)))
                .toList());
    }

    /** Watches a claim's event in so many runs. Unless the settings say otherwise, that is at the lab preset against random churn. */
    public Runs run(Claim named, Reading wanted, long runs) {
        Claim claim = stated(named, wanted);
        requireRunnable(claim, wanted, runs);
        Reading reading = claim.resolve(wanted);
        SampledRuns check = claim.runnable(reading);
        Scenario scenario = scenario(check);
        Job job = RunJobs.of(claim.tested(), reading, scenario, runs, settings.seed());
        Supplier<String> shipped = () -> RunJobs.ship(claim.tested(), reading, scenario, runs, settings.seed());
        RunJobs.Counted allTotals =
                RunJobs.Counted.inOrder(Campaign.run("runs", job, Optional.of(shipped), settings, control));
        Optional<Witness> witness = check.failingCase(
                        scenario, allTotals.event().tally())
                .map(failingCase -> witness(claim, reading, check, scenario.parameters(), failingCase));
        Supplier<Optional<Margin>> margin = () -> allTotals
                .event()
                .margin()
                .map(own -> settings.adversary().isEmpty()
                        ? own
                        : own.beside(
                                scenario.strategy().equals(Adversaries.RANDOM)
                                        ? Optional.of(own)
                                        : RandomMargins.of(scenario, List.of(check.event()), settings, control)
                                                .get(0)));
        return new Runs(claim, reading, scenario, allTotals, witness, new Lazy<>(margin));
    }

    /** A claim's failure probability by calculation. Unless the settings say otherwise, that is at the paper's constants. */
    public Calculation calculate(Claim named, Reading wanted) {
        Claim claim = stated(named, wanted);
        Reading reading = claim.resolve(wanted);
        if (settings.variant() != Variant.NONE) {
            throw new BadInputException("a bound is for the working protocol, and not for a variant");
        }
        Parameters parameters = claim.calculation(reading).parameters(settings);
        Engines.faultOfTheOverlay(parameters).ifPresent(fault -> {
            throw new BadInputException("a bound rests on Lemmas 5 and 12, and " + fault + "; 'check' gives a witness");
        });
        return new Calculation(claim, reading, parameters);
    }

    /** Searches generated adversaries for one that breaks a claim, shrinks it, and confirms it on fresh seeds. */
    public Hunt hunt(Claim claim, Reading wanted, int candidates) {
        if (candidates < 1) {
            throw new BadInputException("the number of candidates is at least 1, not " + candidates);
        }
        return hunt(claim, wanted, hunter -> hunter.hunt(candidates));
    }

    /** The same with the usual number of candidates: 6,000 in whole runs of the swarm engine, and 300 where runs are dearer. */
    public Hunt hunt(Claim claim, Reading wanted) {
        return hunt(
                claim, wanted, hunter -> hunter.hunt(hunter.hasCheapRuns() ? CHEAP_CANDIDATES : Hunt.USUAL_CANDIDATES));
    }

    /** Cuts the settings' adversary down to the rounds and the share of its moves that break a claim, and confirms that on fresh seeds. */
    public Hunt cutDown(Claim claim, Reading wanted) {
        if (settings.adversary().isEmpty()) {
            throw new BadInputException("the settings have no adversary to cut down");
        }
        return hunt(claim, wanted, Hunter::cutDown);
    }

    private Hunt hunt(Claim named, Reading wanted, Function<Hunter, Hunter.Outcome> search) {
        Claim claim = stated(named, wanted);
        Reading reading = claim.resolve(wanted);
        SampledRuns check = claim.runnable(reading);
        Scenario scenario = scenario(check);
        Parameters parameters = scenario.parameters();
        scenario.requireFeasible();
        Hunter.Outcome outcome = search.apply(
                new Hunter(check.event(), check.criterion().allowed(parameters).value(), scenario, settings, control));
        Optional<Witness> witness = outcome.tested()
                .filter(Confirmation::refutes)
                .flatMap(found -> check.failingCase(
                        scenario.against(found.suspect().strategy()),
                        found.totals().tally()))
                .map(failed -> witness(claim, reading, check, parameters, failed));
        boolean mayChurn =
                parameters.rounds() > parameters.bootstrap() && parameters.maxNodes() > parameters.minVeterans();
        return new Hunt(
                claim,
                reading,
                parameters,
                outcome,
                witness,
                check.whyUntested(scenario, outcome.evidence(), mayChurn)
                        .filter(why -> outcome.tested().isEmpty()));
    }

    /** Refuses at once what {@link #run} would refuse. */
    public void requireRunnable(Claim claim, Reading wanted, long runs) {
        if (runs < 1 || runs > Criterion.MOST_RUNS) {
            throw new BadInputException(
                    "the number of runs is at least 1 and at most " + Criterion.MOST_RUNS + ", not " + runs);
        }
        Claim stated = stated(claim, wanted);
        scenario(stated.runnable(stated.resolve(wanted))).requireFeasible();
    }

    /** The claim as it is stated for the protocol of the settings. */
    private Claim stated(Claim claim, Reading wanted) {
        Parameters design = Defaults.design(settings);
        Variants.requireFor(design, settings.variant());
        Claim stated = claim.under(design);
        if (stated.resolve(wanted) != stated.bestReading() && !design.hasPapersDesign()) {
            throw new BadInputException(
                    claim + " as printed is about the paper's protocol on its own overlay; leave out --reading");
        }
        return stated;
    }

    private Scenario scenario(SampledRuns check) {
        if (settings.variant() != Variant.NONE && check.testbed().kind() == Testbed.Kind.IDEAL) {
            throw new BadInputException(
                    "this claim is watched on ideal overlays, which take no variant; leave out --variant");
        }
        return check.scenario(settings.with(settings.adversary().orElse(Adversaries.RANDOM)));
    }

    private Row row(Claim claim, Reading reading) {
        List<Check> checks = claim.tested().checksUnder(reading, settings);
        if (checks.isEmpty()) {
            throw new BadInputException("no check of " + claim + " runs a variant; name no claim to get those that do");
        }
        return new Row(claim, reading, checks);
    }

    private List<Result> results(List<Row> rows) {
        List<Result> results = judged(rows);
        Map<String, Verdict> verdicts = new HashMap<>();
        results.stream()
                .filter(result -> result.reading() == result.claim().bestReading())
                .forEach(result -> verdicts.put(result.claim().id(), result.verdict()));
        results.stream()
                .filter(result -> result.verdict() == Verdict.PROVED)
                .flatMap(result -> Catalogue.allPremisesOf(result.claim().tested()).stream())
                .filter(Catalogue::has)
                .forEach(id -> verdicts.computeIfAbsent(
                        id,
                        unasked -> Premises.verdictOn(
                                Catalogue.find(id, settings.scheme()).orElseThrow(), settings, control.aside())));
        return results.stream().map(result -> result.restingOn(verdicts)).toList();
    }

    private List<Result> judged(List<Row> rows) {
        Map<Check, String> names = new LinkedHashMap<>();
        rows.forEach(row -> row.checks()
                .forEach(check -> names.putIfAbsent(
                        check,
                        row.claim() + " " + Reworded.inJournals(row.claim().tested(), row.reading()) + " "
                                + check.name())));
        SharedRuns shared = new SharedRuns(settings, control, names);
        return rows.stream().map(row -> result(row, shared)).toList();
    }

    private Result result(Row row, SharedRuns shared) {
        List<Finding> findings =
                row.checks().stream().map(check -> check.run(shared)).toList();
        List<Verdict> verdicts = findings.stream().map(Finding::verdict).toList();
        // The best refutation lies within the hypotheses. Failing that, a case says more than a calculation.
        int deciding = IntStream.range(0, findings.size())
                .filter(index -> verdicts.get(index) == Verdict.REFUTED)
                .boxed()
                .min(Comparator.comparing(index -> row.claim()
                                .unmetHypotheses(
                                        row.reading(), findings.get(index).parameters())
                                .isEmpty()
                        ? 0
                        : row.checks().get(index).samples() ? 1 : 2))
                .orElse(Finding.deciding(verdicts));
        Finding finding = findings.get(deciding);
        List<Result.Evidence> further = IntStream.range(0, findings.size())
                .filter(index -> index != deciding)
                .mapToObj(index -> new Result.Evidence(
                        row.checks().get(index).method(),
                        findings.get(index).verdict(),
                        findings.get(index).evidence(),
                        findings.get(index).parameters()))
                .toList();
        Optional<Witness> witness = finding.failingCase()
                .map(failingCase -> witness(
                        row.claim(), row.reading(), row.checks().get(deciding), finding.parameters(), failingCase));
        boolean expectedFalse = row.reading() != row.claim().bestReading()
                && Defaults.leaveClaimsAlone(settings)
                && !control.wasCutShort();
        return new Result(
                row.claim(),
                row.reading(),
                row.checks().get(deciding),
                finding,
                further,
                witness,
                expectedFalse,
                List.of(),
                new Lazy<>(() -> closestCall(row, finding.parameters(), shared)));
    }

    private Optional<Margin> closestCall(Row row, Parameters parameters, SharedRuns shared) {
        return row.checks().stream()
                .filter(check -> check instanceof SampledRuns
                        && check.parameters(settings).equals(parameters))
                .flatMap(check -> shared.margin((SampledRuns) check).stream())
                .min(Comparator.comparingDouble(margin -> margin.room(margin.median())));
    }

    private Witness witness(
            Claim claim, Reading reading, Check check, Parameters parameters, Finding.FailingCase failingCase) {
        return new Witness(
                claim.id(),
                reading,
                check.name(),
                settings.variant(),
                settings.engine(),
                parameters,
                failingCase.adversary(),
                failingCase.seed(),
                failingCase.moves(),
                failingCase.instance(),
                failingCase.failure());
    }
}
