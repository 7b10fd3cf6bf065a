package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import twosteps.cli.internal.CheckedRow;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Charts;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.report.VerdictsPage;
import twosteps.cli.internal.text.CheckText;
import twosteps.cli.internal.text.MarginText;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.BadInputException;
import twosteps.model.internal.Fractions;
import twosteps.model.lemmas.internal.bounds.Sizes;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.Claims;
import twosteps.suite.Result;
import twosteps.suite.Shrunk;
import twosteps.suite.internal.ModelJson;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Profile;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

@Command(
        name = "check",
        description = "Gives a verdict for every claim, or for those named.",
        footer = {
            "  twosteps check",
            "  twosteps check lemma-6 good-nodes --format json",
            "  twosteps check --adversary cluster --set late=1",
            "  twosteps check MyClaim.java",
            "  twosteps check --variant printed-create"
        })
final class CheckCommand extends Task {
    @CommandLine.Parameters(paramLabel = "CLAIM", description = ClaimNames.HELP)
    private List<String> names = new ArrayList<>();

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Mixin
    private ChurnOptions churn = new ChurnOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private CampaignOptions campaign = new CampaignOptions();

    @Mixin
    private ShrinkOption shrinking = new ShrinkOption();

    @Option(
            names = "--profile",
            paramLabel = "quick|thorough",
            order = 40,
            description = "Sample down to a failure rate of 0.05, or of n^-k. Default: quick.")
    private @Nullable String profile;

    @Option(names = "--tolerance", paramLabel = "P", order = 41, description = "Sample down to this failure rate.")
    private @Nullable String tolerance;

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        List<Claim> named = ClaimNames.all(names);
        Settings given = settings(terminal);
        ChosenChurn churning = churn.choose(terminal);
        Settings settings = churning.applyTo(given);
        named.stream()
                .filter(claim -> claim.tested().ignoresAdversaryOf(settings))
                .forEach(claim -> terminal.note("The checks of " + claim
                        + " do not use a chosen adversary. To watch its event against one, use 'run --claim'."));
        List<Claim> claims = named.isEmpty()
                ? ClaimNames.about(Defaults.design(settings)).stream()
                        .filter(claim -> claim.tested().respondsTo(settings))
                        .toList()
                : named;
        ObjectNode own = parameters
                .campaignOfCheck()
                .put(
                        "claims",
                        named.stream()
                                .map(claim -> claim.tested().inJournals())
                                .toList()
                                .toString())
                .put("profile", settings.profile().key())
                .put(
                        "tolerance",
                        Optional.ofNullable(tolerance)
                                .flatMap(Fractions::parse)
                                .map(Fractions::format)
                                .orElse(""));
        RunControl control = campaign.open(folder, own, settings, Optional.empty(), terminal);
        Checker checker = new Checker(settings, control);
        List<Result> results = parameters
                .chosenReading()
                .or(() -> settings.adversary().map(chosen -> Reading.REPAIRED))
                .map(reading -> checker.check(claims, reading))
                .orElseGet(() -> checker.check(claims));
        List<CheckedRow> rows = results.stream()
                .map(result -> row(
                        result,
                        result.witness().flatMap(witness -> shrinking.of(witness, result.claim(), control)),
                        settings,
                        terminal,
                        folder))
                .toList();
        ExitCode exitCode = ExitCode.of(
                results.stream().anyMatch(Result::isFailure),
                results.stream().anyMatch(result -> result.verdict() == Verdict.INCONCLUSIVE));
        Map<Claim, String> leftOut = named.isEmpty() ? leftOut(Defaults.design(settings)) : Map.of();
        Outcome outcome = new Outcome(exitCode, json(rows, leftOut, settings), CheckText.of(rows, leftOut, settings));
        describe(outcome, rows, leftOut, settings);
        churning.explain(outcome);
        StretchSearch search =
                new StretchSearch(given, parameters.arguments().and(engine.arguments()), control, terminal);
        results.stream()
                .filter(result -> result.isFailure() && result.claim().id().equals(Claims.OVERLAY_INTACT.id()))
                .findFirst()
                .flatMap(Result::witness)
                .ifPresent(failed -> search.addTo(outcome, Claims.OVERLAY_INTACT, churning, failed));
        return outcome;
    }

    /** The paper's claims that say nothing about a design, each with the reason. */
    private static Map<Claim, String> leftOut(Parameters design) {
        Map<Claim, String> reasons = new LinkedHashMap<>();
        Claims.all().forEach(claim -> Catalogue.whyNotOf(design, claim.id()).ifPresent(why -> reasons.put(claim, why)));
        return reasons;
    }

    private static void describe(
            Outcome outcome, List<CheckedRow> rows, Map<Claim, String> leftOut, Settings settings) {
        rows.forEach(row -> outcome.testing(row.test()));
        rows.stream()
                .sorted(Comparator.comparing(row -> !row.result().isFailure()))
                .forEach(row -> outcome.showing(row.result().claim(), row.saved()));
        Text closestCalls = CheckText.leftOut(new Text(), leftOut);
        if (settings.adversary().isPresent()) {
            MarginText.addTo(closestCalls, rows);
            MarginText.closestFirst(rows)
                    .forEach(result -> Charts.margin(
                            outcome,
                            result.claim(),
                            settings.adversary().orElseThrow(),
                            result.margin().orElseThrow()));
        }
        outcome.showVerdicts(new VerdictsPage(rows, CheckText.summary(rows, settings), closestCalls));
        rows.stream()
                .map(CheckedRow::result)
                .filter(result -> result.claim().id().equals("congestion"))
                .findFirst()
                .ifPresent(result -> Charts.congestion(
                        outcome, Sizes.from(result.parameters()).toList(), List.of()));
    }

    private Settings settings(Terminal terminal) {
        Settings settings = engine.applyTo(parameters.settings(), terminal);
        settings = profile == null ? settings : settings.with(Profile.named(profile));
        return tolerance == null
                ? settings
                : settings.withTolerance(Fractions.parse(tolerance)
                        .orElseThrow(() -> new BadInputException(
                                "the tolerance is a probability such as 0.01, not '" + tolerance + "'"))
                        .doubleValue());
    }

    private CheckedRow row(
            Result result, Optional<Shrunk> shrunk, Settings settings, Terminal terminal, OutFolder folder) {
        Arguments again = new Arguments("check", result.claim().tested().onTheCommandLine())
                .and(parameters.arguments())
                .option(
                        "--reading",
                        parameters.chosenReading().isEmpty() && result.claim().isErratum()
                                ? result.reading().key()
                                : null)
                .and(churn.arguments())
                .and(engine.arguments())
                .option("--profile", profile)
                .option("--tolerance", tolerance)
                .and(shrinking.arguments())
                .option("--seed", settings.seed());
        Optional<String> witness =
                shrunk.map(Shrunk::witness).or(result::witness).map(folder::save);
        return new CheckedRow(
                result,
                shrunk,
                witness,
                terminal.command(again.words()),
                witness.map(file -> ClaimNames.replay(result.claim(), settings.overlay(), file, terminal)));
    }

    private static ObjectNode json(List<CheckedRow> rows, Map<Claim, String> leftOut, Settings settings) {
        ObjectNode json = JsonFields.of("check")
                .put("seed", settings.seed())
                .put("profile", settings.profile().key())
                .put("variant", settings.variant().key());
        settings.adversary()
                .ifPresent(strategy -> JsonFields.parameters(
                        json.put("adversary", strategy.name()), Defaults.parametersOfRuns(settings)));
        ModelJson.design(json, Defaults.design(settings));
        leftOut.forEach((claim, why) -> json.withArrayProperty("leftOut")
                .addObject()
                .put("claim", claim.id())
                .put("reason", why));
        json.putArray("results").addAll(rows.stream().map(JsonFields::verdict).toList());
        return json;
    }
}
