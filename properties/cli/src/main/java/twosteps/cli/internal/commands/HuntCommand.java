package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.TestCase;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Forecast;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.internal.Words;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.Hunt;
import twosteps.suite.adversaries.Tactic;
import twosteps.suite.settings.Settings;

@Command(
        name = "hunt",
        description =
                "Searches legal adversaries for one that breaks a claim, shrinks it, and confirms it on fresh seeds.",
        footer = {"  twosteps hunt --set late=1", "  twosteps hunt connections-hidden --set late=0 --candidates 1000"})
final class HuntCommand extends Task {
    @CommandLine.Parameters(
            paramLabel = "CLAIM",
            arity = "0..1",
            description = ClaimNames.HELP + " Default: overlay-intact.")
    private @Nullable String claimName;

    @Option(
            names = "--candidates",
            paramLabel = "N",
            order = 1,
            description = "How many generated adversaries to try. Default: ${DEFAULT-VALUE}.")
    private int candidates = Hunt.USUAL_CANDIDATES;

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Claim claim = ClaimNames.one(claimName);
        Settings settings = engine.applyTo(parameters.settings(), terminal);
        Forecast.announce(List.of(settings), candidates, terminal);
        Hunt hunt = new Checker(settings).hunt(claim, parameters.reading(), candidates);
        Optional<String> witness = hunt.witness().map(folder::save);
        Text text = text(hunt, settings);
        witness.ifPresent(file -> text.blank()
                .line("REFUTED: " + hunt.witness().orElseThrow().failure())
                .command(ClaimNames.replay(claim, file, terminal)));
        ExitCode exitCode = ExitCode.of(
                hunt.found(),
                hunt.suspect().isPresent() || hunt.whyInconclusive().isPresent());
        Arguments again = new Arguments("hunt", claim.tested().onTheCommandLine())
                .and(parameters.arguments())
                .and(engine.arguments())
                .option("--seed", settings.seed())
                .option("--candidates", candidates);
        return new Outcome(exitCode, json(hunt, settings, witness), text)
                .showing(claim, hunt.witness())
                .testing(new TestCase(
                        claim.id(),
                        hunt.reading().key() + " in a hunt",
                        exitCode,
                        "The hunt " + hunt,
                        witness.map(file -> ClaimNames.replay(claim, file, terminal))
                                .orElse(terminal.command(again.words()))));
    }

    private static ObjectNode json(Hunt hunt, Settings settings, Optional<String> witness) {
        ObjectNode json =
                JsonFields.claim(JsonFields.of("hunt").put("seed", settings.seed()), hunt.claim(), hunt.reading());
        JsonFields.hypotheses(JsonFields.parameters(json, hunt.parameters()), hunt.unmetHypotheses())
                .put("found", hunt.found())
                .put("candidates", hunt.candidates())
                .put("searchRuns", hunt.runs())
                .put("shrinkSteps", hunt.shrinkSteps());
        witness.ifPresent(file -> json.put("witness", file));
        hunt.whyInconclusive().ifPresent(why -> json.put("inconclusive", why));
        hunt.suspect()
                .ifPresent(program -> program.tactics().stream()
                        .map(Tactic::toString)
                        .forEach(json.put("moves", program.tactics().size()).putArray("strategy")::add));
        hunt.confirmation().ifPresent(tally -> JsonFields.tally(json.putObject("confirmation"), tally));
        return json;
    }

    private static Text text(Hunt hunt, Settings settings) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Claim", Phrases.heading(hunt.claim(), hunt.reading())),
                List.of("Parameters", Phrases.inFull(hunt.parameters())),
                List.of(
                        "Searched",
                        Words.count(hunt.candidates(), "candidate") + " and "
                                + Words.count(hunt.shrinkSteps(), "shrinking step") + " in "
                                + Words.count(hunt.runs(), "run") + ", seed " + settings.seed())));
        hunt.suspect()
                .ifPresent(program ->
                        program.tactics().forEach(tactic -> rows.add(List.of("Move", tactic.toString()))));
        hunt.confirmation()
                .ifPresent(tally -> rows.add(List.of(
                        "Fresh seeds",
                        tally.failures() + " of " + Words.count(tally.runs(), "run") + " fail, rate " + tally.interval()
                                + " at 99% confidence")));
        if (hunt.found() && !hunt.unmetHypotheses().isEmpty()) {
            rows.add(List.of("Note", Phrases.outside(hunt.claim(), hunt.unmetHypotheses())));
        }
        Text text = new Text().table(rows);
        if (hunt.found()) {
            return text;
        }
        if (hunt.whyInconclusive().isPresent()) {
            return text.blank().line("INCONCLUSIVE: " + hunt.whyInconclusive().orElseThrow() + ".");
        }
        return text.blank()
                .line(
                        hunt.suspect().isPresent()
                                ? "INCONCLUSIVE: fresh seeds do not show that this adversary fails more often than the claim allows."
                                : "Nothing found. The search notices adversaries that break about half of their runs, so this is no proof.");
    }
}
