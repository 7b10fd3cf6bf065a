package twosteps.cli.internal.commands;

import java.util.Optional;
import java.util.function.UnaryOperator;
import twosteps.cli.internal.report.Charts;
import twosteps.cli.internal.report.Outcome;
import twosteps.suite.settings.Settings;
import twosteps.suite.traces.Rounds;
import twosteps.suite.traces.Trace;
import twosteps.suite.traces.TraceChurn;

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

    /** For a trace, adds how it fits the rules. */
    void explain(Outcome outcome) {
        measured.ifPresent(each -> {
            outcome.nameNodesBy(this::nameOf);
            Charts.againstTheRules(outcome, each.rounds());
            TraceFit.fields(outcome.json().putObject("trace"), each.rounds());
            outcome.text()
                    .blank()
                    .line(each.rounds()
                            .firstBreach()
                            .map(breach -> "The trace is outside the paper's rules: "
                                    + TraceFit.describe(breach, each.rounds()))
                            .orElse("The trace is within the paper's rules."));
        });
    }
}
