package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Text;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameter;
import twosteps.suite.Calculation;
import twosteps.suite.Sizing;

/** The cheapest constants as text and JSON. */
final class SizingResults {
    private SizingResults() {}

    static ObjectNode json(Sizing sizing, OptionalDouble target) {
        Calculation at = sizing.calculation();
        ObjectNode json = JsonFields.parameters(
                        JsonFields.claim(JsonFields.of("tune"), at.claim(), at.reading()), at.parameters())
                .put("rounds", at.parameters().rounds());
        target.ifPresent(probability -> json.put("target", probability));
        sizing.values().ifPresentOrElse(values -> put(values, json.putObject("values")), () -> json.putNull("values"));
        put(sizing.paperValues(), json.putObject("paperValues"));
        return JsonFields.hypotheses(
                json.put("log10Failure", JsonFields.logarithm(sizing.log10Failure()))
                        .put("copiesPerNode", sizing.copiesPerNode()),
                at.unmetHypotheses());
    }

    private static void put(Map<Parameter, Long> values, ObjectNode json) {
        values.forEach((constant, value) -> json.put(constant.key(), value));
    }

    static String answer(Sizing sizing, OptionalDouble target) {
        String goal = target.isPresent()
                ? "the target of " + Words.rate(target.getAsDouble()) + " over "
                        + Words.count(sizing.calculation().parameters().rounds(), "round")
                : "the claim";
        return sizing.values()
                .map(values -> "The cheapest found to meet " + goal + ": "
                        + values.entrySet().stream()
                                .map(each -> each.getKey().key() + "=" + each.getValue())
                                .collect(Collectors.joining(",")))
                .orElse("No values were found that meet " + goal + ".");
    }

    static Text text(Sizing sizing, OptionalDouble target) {
        Calculation at = sizing.calculation();
        Text text = new Text()
                .table(List.of(
                        List.of("Claim", Phrases.heading(at.claim(), at.reading())),
                        List.of("Parameters", Phrases.inFull(at.parameters()))))
                .blank()
                .line(answer(sizing, target))
                .blank();
        if (sizing.values().isEmpty()) {
            Calculation.Term largest = Collections.max(at.terms(), Comparator.comparingDouble(Calculation.Term::log10));
            return text.paragraph(
                    "",
                    "At the paper's values the largest term of the bound is " + largest.probability() + ": "
                            + largest.event() + ". It is only a bound, so the protocol may still work.");
        }
        List<List<String>> table = new ArrayList<>(List.of(List.of("Constant", "Cheapest", "The paper")));
        sizing.paperValues()
                .forEach((constant, papers) -> table.add(List.of(
                        constant.key(),
                        Words.number(at.parameters().get(constant).doubleValue()),
                        Words.number((double) papers))));
        table.add(List.of(
                "Copies per node and round",
                Words.number(sizing.copiesPerNode()),
                Words.number(sizing.copiesPerNodeInThePaper())));
        double everyone = sizing.copiesPerNode() / (at.parameters().nodes() - 1);
        return text.headedTable(table)
                .blank()
                .line(
                        target.isPresent()
                                ? "A run then fails with probability at most "
                                        + LogProbability.ofLnCapped(sizing.log10Failure() * Math.log(10)) + "."
                                : "It then " + at + ".")
                .line("The copies are an upper estimate of the mean"
                        + (everyone > 1
                                ? ", and " + Words.number(everyone)
                                        + " times what it would take to send one to every other node."
                                : "."))
                .line("Whole values were tried, and none near these are cheaper.");
    }
}
