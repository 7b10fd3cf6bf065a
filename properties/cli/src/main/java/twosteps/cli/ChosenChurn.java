package twosteps.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.UnaryOperator;
import twosteps.suite.hunting.internal.FailingStretch;
import twosteps.suite.internal.Words;
import twosteps.suite.settings.Settings;
import twosteps.suite.traces.Rounds;
import twosteps.suite.traces.Trace;
import twosteps.suite.traces.TraceChurn;
import twosteps.suite.traces.internal.Durations;
import twosteps.suite.witnesses.Witness;

/**
 * The churn that the options ask for.
 *
 * @param apply puts it into settings, which may change the parameters that it decides
 */
record ChosenChurn(UnaryOperator<Settings> apply, Optional<Measured> measured) {
    /**
     * Churn from a trace.
     *
     * @param uncut the options that give this trace again, without its limits in time
     */
    record Measured(Trace trace, Rounds rounds, TraceChurn churn, Arguments uncut) {}

    ChosenChurn(UnaryOperator<Settings> apply) {
        this(apply, Optional.empty());
    }

    Settings applyTo(Settings settings) {
        return apply.apply(settings);
    }

    /** What a trace calls a node. */
    Optional<String> nameOf(int node) {
        return measured.flatMap(each -> each.churn().nameOf(node));
    }

    /**
     * For a trace, adds how it fits the rules, and a short stretch of it that fails like the witness.
     *
     * @param given the settings without this churn
     * @param others the options of the command, but for churn and seed
     */
    void explain(Outcome outcome, Optional<Witness> failed, Settings given, Arguments others, Terminal terminal) {
        measured.ifPresent(each -> {
            outcome.nameNodesBy(this::nameOf);
            Charts.againstTheRules(outcome, each.rounds());
            ObjectNode json = TraceFit.fields(outcome.json().putObject("trace"), each.rounds());
            outcome.text()
                    .blank()
                    .line(each.rounds()
                            .firstBreach()
                            .map(breach -> "The trace is outside the paper's rules: "
                                    + TraceFit.describe(breach, each.rounds()))
                            .orElse("The trace is within the paper's rules."));
            failed.ifPresent(witness -> shrink(each, witness, given, others, terminal, json, outcome.text()));
        });
    }

    private static void shrink(
            Measured measured,
            Witness witness,
            Settings given,
            Arguments others,
            Terminal terminal,
            ObjectNode json,
            Text text) {
        terminal.note("The trace fails in " + witness.failure() + ". Looking for a short stretch that fails too.");
        FailingStretch.of(measured.trace(), measured.rounds(), witness, given)
                .ifPresentOrElse(
                        stretch -> {
                            String from = Durations.format(stretch.from());
                            String to = Durations.format(stretch.to());
                            json.putObject("failingStretch")
                                    .put("from", from)
                                    .put("to", to)
                                    .put("rounds", stretch.rounds());
                            Arguments again = new Arguments("run")
                                    .option("--claim", witness.claim())
                                    .and(others)
                                    .and(measured.uncut())
                                    .option("--from", from)
                                    .option("--to", to)
                                    .option("--seed", given.seed())
                                    .option("--runs", FailingStretch.RUNS);
                            text.line("A stretch of " + Words.count(stretch.rounds(), "round")
                                            + " fails in the same way in " + stretch.failures() + " of "
                                            + FailingStretch.RUNS + " runs:")
                                    .command(terminal.command(again.words()));
                        },
                        () -> text.line(
                                "No stretch of it fails in the same way on half of the seeds tried, so chance has a large part in the failure."));
    }
}
