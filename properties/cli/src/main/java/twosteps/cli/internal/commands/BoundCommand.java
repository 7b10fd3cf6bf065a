package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.TestCase;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.suite.Calculation;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.verdicts.Verdict;

@Command(
        name = "bound",
        description = "Calculates a claim's failure probability, by default at the paper's constants.",
        footer = {"  twosteps bound main-theorem", "  twosteps bound swarm-size --reading printed --set n=1e9,c=12"})
final class BoundCommand extends Task {
    @CommandLine.Parameters(
            paramLabel = "CLAIM",
            description = "An id such as swarm-size, or a number such as lemma-6.")
    private String name = "";

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Calculation calculation =
                new Checker(parameters.settings()).calculate(ClaimNames.one(name), parameters.reading());
        Claim claim = calculation.claim();
        boolean failed = calculation.verdict() == Verdict.REFUTED && calculation.reading() == claim.bestReading();
        ExitCode exitCode = ExitCode.of(failed, calculation.verdict() == Verdict.INCONCLUSIVE);
        String again = terminal.command(
                new Arguments("bound", claim.id()).and(parameters.arguments()).words());
        return new Outcome(exitCode, json(calculation), text(calculation))
                .testing(new TestCase(
                        claim.id(),
                        calculation.reading().key() + " by calculation",
                        exitCode,
                        calculation.toString(),
                        again));
    }

    private static ObjectNode json(Calculation calculation) {
        ObjectNode json = JsonFields.parameters(
                        JsonFields.claim(JsonFields.of("bound"), calculation.claim(), calculation.reading()),
                        calculation.parameters())
                .put("log10Failure", JsonFields.logarithm(calculation.log10Failure()))
                .put("log10Claimed", calculation.log10Claimed())
                .put("exact", calculation.isExact())
                .put("lowerBound", calculation.isLowerBound())
                .put("verdict", calculation.verdict().key());
        ArrayNode terms =
                JsonFields.hypotheses(json, calculation.unmetHypotheses()).putArray("terms");
        calculation
                .terms()
                .forEach(term ->
                        terms.addObject().put("event", term.event()).put("log10", JsonFields.logarithm(term.log10())));
        if (isAboutLoad(calculation)) {
            json.put("copiesPerNode", CongestionBounds.meanOfProtocol(calculation.parameters()))
                    .put("copiesLimit", CongestionBounds.limit(calculation.parameters()));
        }
        return json;
    }

    private static boolean isAboutLoad(Calculation calculation) {
        return calculation.claim().id().equals("congestion");
    }

    private static Text text(Calculation calculation) {
        Text text = new Text()
                .table(List.of(
                        List.of("Claim", Phrases.heading(calculation.claim(), calculation.reading())),
                        List.of("Parameters", Phrases.inFull(calculation.parameters())),
                        List.of("Method", calculation.method()),
                        List.of("Notes", calculation.claim().notes())))
                .blank()
                .line(calculation.isLowerBound() ? "It fails unless:" : "It can fail because:")
                .table(calculation.terms().stream()
                        .map(term -> List.of("", term.probability(), term.event()))
                        .toList())
                .blank()
                .line(String.format(
                        Locale.ROOT,
                        "It %s (log10 %.7f against %.7f).",
                        calculation,
                        calculation.log10Failure(),
                        calculation.log10Claimed()))
                .line(
                        switch (calculation.verdict()) {
                            case PROVED, SUPPORTED ->
                                "That meets the claim"
                                        + (calculation.claim().premises().isEmpty()
                                                ? "."
                                                : ", given "
                                                        + String.join(
                                                                ", ",
                                                                calculation
                                                                        .claim()
                                                                        .premises()) + ".");
                            case REFUTED -> "That refutes the statement at these parameters.";
                            case INCONCLUSIVE ->
                                "That does not reach the claim. It is only a bound, so it does not refute it either.";
                        });
        if (isAboutLoad(calculation)) {
            text.line("A node gets up to " + Words.number(CongestionBounds.meanOfProtocol(calculation.parameters()))
                    + " copies a round on average, and the limit for the busiest is "
                    + Words.number(CongestionBounds.limit(calculation.parameters())) + ".");
        }
        return calculation.unmetHypotheses().isEmpty()
                ? text
                : text.line("These parameters are "
                        + Phrases.outside(calculation.claim(), calculation.unmetHypotheses()) + ".");
    }
}
