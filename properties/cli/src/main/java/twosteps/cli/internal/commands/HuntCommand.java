package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.Hunt;
import twosteps.suite.settings.Settings;

@Command(
        name = "hunt",
        description =
                "Searches legal adversaries for one that breaks a claim, shrinks it, and confirms it on fresh seeds.",
        footer = {
            "  twosteps hunt --set late=1",
            "  twosteps hunt fresh-connected --candidates 20000",
            "  twosteps hunt --adversary MyAttack.java --set late=1"
        })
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
            description = "How many generated adversaries to try. Default: 6000, or 300 where runs are dear.")
    private @Nullable Integer candidates;

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private ChurnOptions churn = new ChurnOptions();

    @Mixin
    private CampaignOptions campaign = new CampaignOptions();

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Claim claim = ClaimNames.one(claimName);
        Settings settings = churn.choose(terminal).applyTo(engine.applyTo(parameters.settings(), terminal));
        Hunt hunt = hunt(claim, settings, terminal, folder);
        Optional<String> witness = hunt.witness().map(folder::save);
        Text text = text(hunt, settings);
        witness.ifPresent(file -> text.blank()
                .line("REFUTED: " + hunt.witness().orElseThrow().failure())
                .command(ClaimNames.replay(claim, settings.overlay(), file, terminal)));
        ExitCode exitCode = ExitCode.of(
                hunt.found(),
                hunt.confirmation().isPresent() || hunt.whyInconclusive().isPresent());
        Arguments again = new Arguments("hunt", claim.tested().onTheCommandLine())
                .and(parameters.arguments())
                .and(churn.arguments())
                .and(engine.arguments())
                .option("--seed", settings.seed())
                .option("--candidates", candidates);
        return new Outcome(exitCode, json(hunt, settings, witness), text)
                .showing(hunt.claim(), hunt.witness())
                .testing(new TestCase(
                        claim.id(),
                        hunt.reading().key() + " in a hunt",
                        exitCode,
                        "The hunt " + hunt,
                        witness.map(file -> ClaimNames.replay(claim, settings.overlay(), file, terminal))
                                .orElse(terminal.command(again.words()))));
    }

    private Hunt hunt(Claim claim, Settings settings, Terminal terminal, OutFolder folder) {
        Integer most = candidates;
        if (most != null && settings.adversary().isPresent()) {
            throw new BadInputException("--candidates counts generated adversaries; leave it out to cut your own down");
        }
        new Checker(settings).requireRunnable(claim, parameters.reading(), 1);
        Forecast.announce(List.of(settings), most == null ? Hunt.USUAL_CANDIDATES : most, terminal);
        ObjectNode own = CampaignOptions.ofRuns("hunt", claim, parameters.reading(), 0, settings)
                .put("adversary", "")
                .put("candidates", Objects.toString(most, ""));
        Checker checker = new Checker(settings, campaign.openForAHunt(folder, own, settings, terminal));
        return settings.adversary().isPresent()
                ? checker.cutDown(claim, parameters.reading())
                : most == null
                        ? checker.hunt(claim, parameters.reading())
                        : checker.hunt(claim, parameters.reading(), most);
    }

    private static ObjectNode json(Hunt hunt, Settings settings, Optional<String> witness) {
        ObjectNode json =
                JsonFields.claim(JsonFields.of("hunt").put("seed", settings.seed()), hunt.claim(), hunt.reading());
        JsonFields.hypotheses(JsonFields.parameters(json, hunt.parameters()), hunt.unmetHypotheses())
                .put("found", hunt.found())
                .put("churnNeeded", hunt.churnNeeded())
                .put("candidates", hunt.candidates())
                .put("searchRuns", hunt.runs())
                .put("shrinkSteps", hunt.shrinkSteps());
        witness.ifPresent(file -> json.put("witness", file));
        hunt.whyInconclusive().ifPresent(why -> json.put("inconclusive", why));
        settings.adversary().ifPresent(strategy -> json.put("adversary", strategy.name()));
        hunt.confirmation().ifPresent(tally -> {
            hunt.moves().forEach(json.put("moves", hunt.moves().size()).putArray("strategy")::add);
            JsonFields.tally(json.putObject("confirmation"), tally);
        });
        hunt.margin().ifPresent(margin -> hunt.closestMoves().forEach(json.putArray("closestStrategy")::add));
        return JsonFields.margin(json, hunt.margin());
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
        hunt.moves().forEach(move -> rows.add(List.of("Move", move)));
        hunt.confirmation()
                .ifPresent(tally -> rows.add(List.of(
                        "Fresh seeds",
                        tally.failures() + " of " + Words.count(tally.runs(), "run") + " fail"
                                + (hunt.moves().isEmpty() ? " with no churn" : "")
                                + (hunt.found() ? ", more than the claim allows at confidence 1 - 1e-6" : ""))));
        hunt.margin().ifPresent(margin -> rows.add(List.of("Closest call", margin.toString())));
        if (!hunt.closestMoves().equals(hunt.moves())) {
            hunt.closestMoves().forEach(move -> rows.add(List.of("Reached by", move)));
        }
        if (hunt.found() && !hunt.unmetHypotheses().isEmpty()) {
            rows.add(List.of("Note", Phrases.outside(hunt.claim(), hunt.unmetHypotheses())));
        }
        Text text = new Text().table(rows);
        if (hunt.found()) {
            return hunt.churnNeeded()
                    ? text
                    : text.blank()
                            .line("The claim fails with no churn at all, so the parameters are to blame and no move.");
        }
        if (hunt.whyInconclusive().isPresent()) {
            return text.blank().line("INCONCLUSIVE: " + hunt.whyInconclusive().orElseThrow() + ".");
        }
        return text.blank()
                .line(
                        hunt.confirmation().isPresent()
                                ? "INCONCLUSIVE: fresh seeds do not show that this adversary fails more often than the claim allows."
                                : settings.adversary().isPresent()
                                        ? "Nothing found: this adversary does not break the claim, so there is nothing to cut down."
                                        : "Nothing found. That is no proof, since a search tries only some adversaries.");
    }
}
