package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.internal.Json;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Reading;

@Command(
        name = "claims",
        description = "Lists the claims, or explains one.",
        footer = {"  twosteps claims", "  twosteps claims lemma-6"})
final class ClaimsCommand extends Task {
    @CommandLine.Parameters(paramLabel = "CLAIM", arity = "0..1", description = ClaimNames.HELP)
    private @Nullable String name;

    @Mixin
    private DesignOptions design = new DesignOptions();

    @Override
    boolean keepsResults() {
        return false;
    }

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Parameters chosen = Defaults.design(design.applyTo(Settings.defaults()));
        List<Claim> claims = name == null
                ? ClaimNames.about(chosen)
                : ClaimNames.matching(name).stream()
                        .map(claim -> chosen.hasPapersDesign() ? claim : claim.under(chosen))
                        .toList();
        ObjectNode json = JsonFields.of("claims");
        json.putArray("claims").addAll(claims.stream().map(ClaimsCommand::json).toList());
        Text text = new Text();
        if (name == null) {
            text.headedTable(Stream.concat(
                            Stream.of(List.of("Claim", "Paper", "As printed", "Title")),
                            claims.stream()
                                    .map(claim -> List.of(
                                            claim.id(),
                                            claim.paper(),
                                            claim.severity()
                                                    .map(grade -> "false: " + grade.key())
                                                    .orElse(""),
                                            claim.title())))
                    .toList());
        } else {
            claims.forEach(claim -> explain(claim, claim.equals(claims.get(0)) ? text : text.blank()));
        }
        return new Outcome(ExitCode.PASSED, json, text);
    }

    static ObjectNode json(Claim claim) {
        ObjectNode json = Json.object()
                .put("claim", claim.id())
                .put("paper", claim.paper())
                .put("title", claim.title())
                .put("remark", claim.remark())
                .put("notes", claim.notes())
                .put("dependsOnChurn", claim.dependsOnChurn());
        claim.severity().ifPresent(grade -> json.put("severity", grade.key()));
        claim.premises().forEach(json.putArray("premises")::add);
        for (Reading reading : claim.readings()) {
            ObjectNode statement = json.putObject(reading.key()).put("statement", claim.statement(reading));
            claim.hypotheses(reading).forEach(statement.putArray("hypotheses")::add);
            claim.methods(reading).forEach(statement.putArray("checks")::add);
        }
        return json;
    }

    private static void explain(Claim claim, Text text) {
        text.line(claim + " (" + claim.paper() + "): " + claim.title());
        for (Reading reading : claim.readings()) {
            text.blank().line("As " + Phrases.reading(claim, reading) + ":").paragraph("  ", claim.statement(reading));
            if (!claim.hypotheses(reading).isEmpty()) {
                text.paragraph("  ", "Hypotheses: " + String.join(", ", claim.hypotheses(reading)) + ".");
            }
            claim.methods(reading).forEach(method -> text.paragraph("  ", "Check: " + method));
        }
        if (!claim.premises().isEmpty()) {
            text.blank().paragraph("", "Rests on: " + String.join(", ", claim.premises()) + ".");
        }
        if (!claim.remark().isEmpty()) {
            text.blank()
                    .paragraph(
                            "",
                            claim.severity()
                                            .map(grade -> "Fault (" + grade.key() + "): ")
                                            .orElse("Remark: ")
                                    + claim.remark());
        }
        if (!claim.notes().isEmpty()) {
            text.blank().line("Notes: " + claim.notes());
        }
    }
}
