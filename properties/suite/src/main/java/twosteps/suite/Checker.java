package twosteps.suite;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.campaigns.internal.RunJobs;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.checks.internal.Finding;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Session;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Assumption;
import twosteps.suite.claims.internal.Catalogue;
import twosteps.suite.claims.internal.Reworded;
import twosteps.suite.hunting.internal.Hunter;
import twosteps.suite.runs.internal.Campaign;
import twosteps.suite.runs.internal.Job;
import twosteps.suite.runs.internal.Logistics;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Effective;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** Checks claims and runs the protocol, under one set of settings. Equal settings give equal results. */
public final class Checker {
    private final Settings settings;

    private final Logistics logistics;

    public Checker(Settings settings) {
        this(settings, new Logistics());
    }

    /** For the command line only: its second parameter is internal, and may change. */
    public Checker(Settings settings, Logistics logistics) {
        this.settings = settings;
        this.logistics = logistics;
    }

    private record Row(Claim claim, Reading reading, List<Check> checks) {}

    /** A result for every reading of every claim. */
    public List<Result> check(List<Claim> claims) {
        if (settings.variant() != Variant.NONE) {
            // A printed statement fails under every variant, and so tells nothing about this one.
            return check(claims, Reading.REPAIRED);
        }
        return results(claims.stream()
                .flatMap(claim -> claim.readings().stream().map(reading -> row(claim, reading)))
                .toList());
    }

    /** A result for one reading of every claim; a claim without a repair has only its printed one. */
    public List<Result> check(List<Claim> claims, Reading reading) {
        return results(
                claims.stream().map(claim -> row(claim, claim.resolve(reading))).toList());
    }

    /** Watches a claim's event in so many runs. Unless the settings say otherwise, that is at the lab preset against random churn. */
    public Runs run(Claim claim, Reading wanted, long runs) {
        requireRunnable(claim, wanted, runs);
        Reading reading = claim.resolve(wanted);
        Sampled check = claim.runnable(reading);
        Scenario scenario = scenario(check);
        Job job = RunJobs.of(claim.id(), reading, scenario, runs, settings.seed());
        Supplier<String> shipped = () -> RunJobs.ship(claim.id(), reading, scenario, runs, settings.seed());
        RunJobs.Ledgers ledgers =
                RunJobs.Ledgers.inOrder(Campaign.run("runs", job, Optional.of(shipped), settings, logistics));
        Optional<Witness> witness = check.proof(scenario, ledgers.event().tally())
                .map(proof -> witness(claim, reading, check, scenario.parameters(), proof));
        return new Runs(claim, reading, scenario, ledgers, witness);
    }

    /** A claim's failure probability by calculation. Unless the settings say otherwise, that is at the paper's constants. */
    public Calculation calculate(Claim claim, Reading wanted) {
        Reading reading = claim.resolve(wanted);
        if (settings.variant() != Variant.NONE) {
            throw new BadInputException("a bound is for the working protocol, and not for a variant");
        }
        return new Calculation(claim, reading, claim.calculation(reading).parameters(settings));
    }

    /** Searches generated adversaries for one that breaks a claim, shrinks it, and confirms it on fresh seeds. */
    public Hunt hunt(Claim claim, Reading wanted, int candidates) {
        if (candidates < 1) {
            throw new BadInputException("the number of candidates is at least 1, not " + candidates);
        }
        Reading reading = claim.resolve(wanted);
        Sampled check = claim.runnable(reading);
        Scenario scenario = scenario(check);
        Hunter.Outcome outcome = new Hunter(check, scenario, settings).hunt(candidates);
        Optional<Witness> witness =
                outcome.proof().map(proof -> witness(claim, reading, check, scenario.parameters(), proof));
        return new Hunt(claim, reading, scenario.parameters(), outcome, witness);
    }

    /** Refuses at once what {@link #run} would refuse. */
    public void requireRunnable(Claim claim, Reading wanted, long runs) {
        if (runs < 1 || runs > Standard.MOST_RUNS) {
            throw new BadInputException(
                    "the number of runs is at least 1 and at most " + Standard.MOST_RUNS + ", not " + runs);
        }
        scenario(claim.runnable(claim.resolve(wanted))).requireFeasible();
    }

    private Scenario scenario(Sampled check) {
        if (settings.variant() != Variant.NONE && check.ground().kind() == Ground.Kind.IDEAL) {
            throw new BadInputException(
                    "this claim is watched on ideal overlays, which take no variant; leave out --variant");
        }
        return check.scenario(settings.with(settings.adversary().orElse(Adversaries.RANDOM)));
    }

    private Row row(Claim claim, Reading reading) {
        List<Check> checks = claim.definition().statement(reading).checksUnder(settings);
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
        List<Claim> unasked = results.stream()
                .filter(result -> result.verdict() == Verdict.PROVED)
                .flatMap(result -> Catalogue.allPremisesOf(result.claim().id()).stream())
                .distinct()
                .filter(id -> !verdicts.containsKey(id) && Assumption.named(id).isEmpty())
                .map(Claims::named)
                .toList();
        // What is sampled tests the model, which the user's parameters may be far too large for.
        Settings usual = Settings.defaults()
                .withSeed(settings.seed())
                .withThreads(settings.threads())
                .with(settings.progress());
        Stream.concat(
                        new Checker(usual, logistics.aside()).glance(unasked, true),
                        new Checker(settings, logistics.aside()).glance(unasked, false))
                .forEach(result -> verdicts.merge(
                        result.claim().id(),
                        result.verdict(),
                        (first, later) -> deciding(List.of(first, later)) == 0 ? first : later));
        return results.stream().map(result -> result.restingOn(verdicts)).toList();
    }

    /** Judges premises that were not asked for: by the first check if that samples, or else by all that do not sample. */
    private Stream<Result> glance(List<Claim> premises, boolean sampling) {
        return judged(premises.stream()
                        .map(claim -> new Row(
                                claim,
                                claim.bestReading(),
                                claim.definition().statement(Reading.REPAIRED).checks().stream()
                                        .limit(sampling ? 1 : Long.MAX_VALUE)
                                        .filter(check -> check.samples() == sampling)
                                        .toList()))
                        .filter(row -> !row.checks().isEmpty())
                        .toList())
                .stream();
    }

    private List<Result> judged(List<Row> rows) {
        Map<Check, String> names = new LinkedHashMap<>();
        rows.forEach(row -> row.checks()
                .forEach(check -> names.putIfAbsent(
                        check,
                        row.claim() + " " + Reworded.inJournals(row.claim().definition(), row.reading()) + " "
                                + check.name())));
        Session session = new Session(settings, logistics, names);
        return rows.stream().map(row -> result(row, session)).toList();
    }

    private Result result(Row row, Session session) {
        List<Finding> findings =
                row.checks().stream().map(check -> check.run(session)).toList();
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
                .orElse(deciding(verdicts));
        Finding finding = findings.get(deciding);
        List<Result.Evidence> further = IntStream.range(0, findings.size())
                .filter(index -> index != deciding)
                .mapToObj(index -> new Result.Evidence(
                        row.checks().get(index).method(),
                        findings.get(index).verdict(),
                        findings.get(index).evidence(),
                        findings.get(index).parameters()))
                .toList();
        Optional<Witness> witness = finding.proof()
                .map(proof ->
                        witness(row.claim(), row.reading(), row.checks().get(deciding), finding.parameters(), proof));
        boolean expectedFalse = row.reading() != row.claim().bestReading()
                && Effective.isOwnGround(settings)
                && !logistics.wasCutShort();
        return new Result(
                row.claim(),
                row.reading(),
                row.checks().get(deciding),
                finding,
                further,
                witness,
                expectedFalse,
                List.of());
    }

    /** Any check can refute, and all must come through for the first one's verdict to stand. */
    private static int deciding(List<Verdict> verdicts) {
        return verdicts.contains(Verdict.REFUTED)
                ? verdicts.indexOf(Verdict.REFUTED)
                : Math.max(0, verdicts.indexOf(Verdict.INCONCLUSIVE));
    }

    private Witness witness(Claim claim, Reading reading, Check check, Parameters parameters, Finding.Proof proof) {
        return new Witness(
                claim.id(),
                reading,
                check.name(),
                settings.variant(),
                settings.engine(),
                parameters,
                proof.adversary(),
                proof.seed(),
                proof.moves(),
                proof.instance(),
                proof.failure());
    }
}
