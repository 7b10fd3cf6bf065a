package twosteps.suite;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twosteps.model.BadInputException;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.checks.internal.Finding;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Session;
import twosteps.suite.runs.internal.Campaign;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** Checks claims and runs the protocol, under one set of settings. Equal settings give equal results. */
public final class Checker {
    private final Settings settings;

    public Checker(Settings settings) {
        this.settings = settings;
    }

    private record Row(Claim claim, Reading reading, List<Check> checks) {}

    /** A result for every reading of every claim. */
    public List<Result> check(List<Claim> claims) {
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
        if (runs < 1) {
            throw new BadInputException("the number of runs is at least 1, not " + runs);
        }
        Reading reading = claim.resolve(wanted);
        Sampled check = claim.definition().statement(reading).checks().stream()
                .filter(Sampled.class::isInstance)
                .map(Sampled.class::cast)
                .findFirst()
                .orElseThrow(() -> new BadInputException(claim + " is not about runs; use 'check " + claim + "'"));
        Scenario scenario = check.scenario(settings.with(settings.adversary().orElse(Adversaries.RANDOM)));
        Tally tally = Campaign.run("runs", scenario, List.of(new Campaign.Order(check.event(), runs)), settings)
                .get(0);
        Optional<Witness> witness =
                check.proof(scenario, tally).map(proof -> witness(claim, reading, check, scenario.parameters(), proof));
        return new Runs(claim, reading, scenario, tally, witness);
    }

    private Row row(Claim claim, Reading reading) {
        return new Row(claim, reading, claim.definition().statement(reading).checksUnder(settings));
    }

    private List<Result> results(List<Row> rows) {
        Session session = new Session(
                settings, rows.stream().flatMap(row -> row.checks().stream()).toList());
        return rows.stream().map(row -> result(row, session)).toList();
    }

    private Result result(Row row, Session session) {
        List<Finding> findings =
                row.checks().stream().map(check -> check.run(session)).toList();
        List<Verdict> verdicts = findings.stream().map(Finding::verdict).toList();
        int deciding = verdicts.contains(Verdict.REFUTED)
                ? verdicts.indexOf(Verdict.REFUTED)
                : Math.max(0, verdicts.indexOf(Verdict.INCONCLUSIVE));
        Finding finding = findings.get(deciding);
        List<String> further = IntStream.range(0, findings.size())
                .filter(index -> index != deciding)
                .mapToObj(index -> findings.get(index).evidence())
                .toList();
        Optional<Witness> witness = finding.proof()
                .map(proof ->
                        witness(row.claim(), row.reading(), row.checks().get(deciding), finding.parameters(), proof));
        boolean expectedFalse = row.reading() != row.claim().bestReading() && settings.leaveClaimsAlone();
        return new Result(row.claim(), row.reading(), finding, further, witness, expectedFalse);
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
