package twosteps.cli.internal.commands;

import java.util.Optional;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.internal.Words;
import twosteps.suite.Claim;
import twosteps.suite.internal.hunting.FailingStretch;
import twosteps.suite.internal.reading.traces.Durations;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.witnesses.Witness;

/**
 * Follows a trace's failure up with a short stretch that fails too.
 *
 * @param given the settings without the trace's churn
 * @param others the options of the command, but for churn and seed
 */
record StretchSearch(Settings given, Arguments others, RunControl control, Terminal terminal) {
    void addTo(Outcome outcome, Claim claim, ChosenChurn churn, Witness witness) {
        churn.measured()
                .filter(measured -> !control.mustStop())
                .ifPresent(measured -> search(outcome, claim, measured, witness));
    }

    private void search(Outcome outcome, Claim claim, ChosenChurn.Measured measured, Witness witness) {
        terminal.note("The trace fails in " + witness.failure() + ". Looking for a short stretch that fails too.");
        Optional<FailingStretch> found =
                FailingStretch.of(claim, measured.trace(), measured.rounds(), witness, given, control);
        if (!control.wasCutShort()) {
            found.ifPresentOrElse(
                    stretch -> tell(
                            outcome, stretch, measured.uncut(), claim.tested().onTheCommandLine()),
                    () -> outcome.text()
                            .line(
                                    "No stretch of it fails in the same way on half of the seeds tried, so chance has a large part in the failure."));
        }
    }

    private void tell(Outcome outcome, FailingStretch stretch, Arguments trace, String claim) {
        String from = Durations.format(stretch.from());
        String to = Durations.format(stretch.to());
        outcome.json()
                .withObjectProperty("trace")
                .putObject("failingStretch")
                .put("from", from)
                .put("to", to)
                .put("rounds", stretch.rounds());
        Arguments again = new Arguments("run")
                .option("--claim", claim)
                .and(others)
                .and(trace)
                .option("--from", from)
                .option("--to", to)
                .option("--seed", given.seed())
                .option("--runs", FailingStretch.RUNS);
        outcome.text()
                .line("A stretch of " + Words.count(stretch.rounds(), "round") + " fails in the same way in "
                        + stretch.failures() + " of " + FailingStretch.RUNS + " runs:")
                .command(terminal.command(again.words()));
    }
}
