package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import twosteps.cli.internal.OneRun;
import twosteps.cli.internal.export.Export;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Charts;
import twosteps.cli.internal.report.Film;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Forecast;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.Runs;
import twosteps.suite.Shrunk;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

@Command(
        name = "run",
        description = "Executes the protocol, and counts the runs in which a claim fails.",
        footer = {
            "  twosteps run --runs 200",
            "  twosteps run --adversary MyAttack.java --set late=1 --runs 100",
            "  twosteps run --adversary attack.py --export data",
            "  twosteps run --engine reference --preset tiny"
        })
final class RunCommand extends Task {
    private static final int FAILURES_SHOWN = 3;

    @Option(names = "--runs", paramLabel = "N", order = 1, description = "Default: 1.")
    private long runs = 1;

    @Option(
            names = "--claim",
            paramLabel = "CLAIM",
            order = 2,
            description = ClaimNames.HELP + " Default: overlay-intact.")
    private @Nullable String claimName;

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Mixin
    private ChurnOptions churn = new ChurnOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private CampaignOptions campaign = new CampaignOptions();

    @Mixin
    private SparkOption spark = new SparkOption();

    @Mixin
    private ShrinkOption shrinking = new ShrinkOption();

    @Mixin
    private ExportOptions exporting = new ExportOptions();

    @Option(
            names = "--picture",
            order = 63,
            description = "If no run fails, draw a node's edges and its JOIN's route in the report.")
    private boolean wantsAPicture;

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Settings given = engine.applyTo(parameters.settings(), terminal);
        Claim claim = ClaimNames.one(claimName).under(Defaults.design(given));
        ChosenChurn chosen = churn.choose(terminal);
        Settings settings = chosen.applyTo(given);
        new Checker(settings).requireRunnable(claim, parameters.reading(), runs);
        Optional<Export> export = exporting.isWanted()
                ? Optional.of(exporting.planned(Defaults.parametersOfRuns(settings)))
                : Optional.empty();
        Forecast.announce(List.of(settings), runs, terminal);
        ObjectNode own = CampaignOptions.ofRuns("run", claim, parameters.reading(), runs, settings);
        RunControl control = campaign.open(folder, own, settings, spark.master(), terminal);
        Runs result = new Checker(settings, control).run(claim, parameters.reading(), runs);
        Optional<Shrunk> shrunk = result.witness().flatMap(failed -> shrinking.of(failed, claim, control));
        Optional<Witness> saved = shrunk.map(Shrunk::witness).or(result::witness);
        Optional<String> witness = saved.map(folder::save);
        ObjectNode json = JsonFields.runs(JsonFields.of("run").put("seed", settings.seed()), result)
                .put("variant", settings.variant().key());
        witness.ifPresent(file -> json.put("witness", file));
        shrunk.ifPresent(smaller -> JsonFields.shrunk(json.putObject("shrunk"), smaller));
        JsonFields.margin(json, result.margin());
        Text text = RunResults.summary(result, settings);
        result.tally().failed().entrySet().stream()
                .limit(FAILURES_SHOWN)
                .forEach(failed -> text.blank()
                        .line("FAILED with seed " + failed.getKey() + " in " + where(failed.getValue()))
                        .command(terminal.command(repeat(failed.getKey(), 1))));
        shrunk.ifPresent(smaller -> text.blank().paragraph("", Phrases.shrunk(smaller)));
        witness.ifPresent(file -> text.blank()
                .line("To see the first failure round by round:")
                .command(ClaimNames.replay(claim, settings.overlay(), file, terminal)));
        Outcome outcome = new Outcome(RunResults.exitCode(List.of(result)), json, text);
        result.margin().ifPresent(margin -> Charts.margin(outcome, claim, result.adversary(), margin));
        outcome.showing(claim, saved)
                .testing(RunResults.test(
                        result,
                        "",
                        witness.map(file -> ClaimNames.replay(claim, settings.overlay(), file, terminal))
                                .orElse(terminal.command(repeat(settings.seed(), runs)))));
        chosen.explain(outcome);
        export.ifPresent(planned -> ExportOptions.write(planned, OneRun.of(result, settings), control, outcome));
        if (wantsAPicture && witness.isEmpty() && !control.wasCutShort()) {
            Film.ofAJoin(OneRun.of(result, settings), outcome.names())
                    .ifPresentOrElse(
                            film -> outcome.page().withArrayProperty("films").add(film),
                            () -> terminal.note("There is no picture, since the run ends before a JOIN arrives."));
        }
        StretchSearch search =
                new StretchSearch(given, parameters.arguments().and(engine.arguments()), control, terminal);
        result.witness().ifPresent(failed -> search.addTo(outcome, claim, chosen, failed));
        return outcome;
    }

    private static String where(Failure failure) {
        return failure.round().isPresent() ? failure.toString() : "the end: " + failure;
    }

    private List<String> repeat(long seed, long count) {
        return new Arguments("run")
                .option("--claim", claimName)
                .and(parameters.arguments())
                .and(churn.arguments())
                .and(engine.arguments())
                .and(shrinking.arguments())
                .option("--seed", seed)
                .option("--runs", count)
                .words();
    }
}
