package twosteps.cli.internal;

import twosteps.model.BadInputException;
import twosteps.model.lemmas.internal.Event;
import twosteps.suite.Claim;
import twosteps.suite.Runs;
import twosteps.suite.internal.checking.SampledRuns;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.witnesses.Witness;

/** One run that can be played again, and the event of the claim that it is about. */
public record OneRun(Scenario scenario, long seed, Event<?> event) {
    public static OneRun of(Witness witness, Claim claim) {
        if (!(claim.tested().check(witness.reading(), witness.check()) instanceof SampledRuns check)) {
            throw new BadInputException("the witness holds a calculation or a generated case, and no run to export");
        }
        return new OneRun(check.scenario(witness), witness.seed(), check.event());
    }

    /** The first that failed, with all its moves, or else the very first. */
    public static OneRun of(Runs runs, Settings settings) {
        SampledRuns check = runs.claim().tested().runnable(runs.reading()).orElseThrow();
        return runs.witness()
                .map(witness -> of(witness, runs.claim()))
                .orElseGet(() ->
                        new OneRun(check.scenario(settings.with(runs.adversary())), settings.seed(), check.event()));
    }
}
