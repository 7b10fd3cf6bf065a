package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import twosteps.cli.internal.SweepPoint;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Forecast;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.engine.internal.Engines;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.Calculation;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.Runs;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;

@Command(
        name = "sweep",
        description = "Executes run over a grid of one or two parameters, and gives a table, a CSV file and a chart.",
        footer = {
            "  twosteps sweep --vary late=0:3 --adversary cluster",
            "  twosteps sweep --preset tiny --vary c=0.4,0.6,0.8 --vary r=2,3 --format csv"
        })
final class SweepCommand extends Task {
    @Option(
            names = "--vary",
            paramLabel = "PARAM=V1,V2,...",
            required = true,
            order = 0,
            description = "Once or twice. A value may be a range: 0:3, or 0.5:2:0.25 with a step.")
    private List<String> axes = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", order = 1, description = "At each point. Default: 100.")
    private long runs = 100;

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

    @Override
    boolean hasCsv() {
        return true;
    }

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Claim claim = ClaimNames.one(claimName);
        Grid grid = Grid.of(axes);
        Settings given = engine.applyTo(parameters.settings(), terminal);
        ParameterOptions.requireUnset(given, grid.varied());
        ChosenChurn chosen = churn.choose(terminal);
        List<Settings> settings = grid.points().stream()
                .map(point -> chosen.applyTo(given.set(point)))
                .toList();
        // A point that cannot run is refused before the others have taken their time.
        settings.forEach(each -> new Checker(each).requireRunnable(claim, parameters.reading(), runs));
        Forecast.announce(settings, runs, terminal);
        ObjectNode own = CampaignOptions.ofRuns("sweep", claim, parameters.reading(), runs, settings.get(0))
                .put("vary", grid.describe())
                .put("base", Parameters.format(given.overrides()));
        RunControl control = campaign.open(folder, own, settings.get(0), spark.master(), terminal);
        List<SweepPoint> points = IntStream.range(0, settings.size())
                .mapToObj(index -> point(
                        claim,
                        settings.get(index),
                        control,
                        Parameters.format(grid.points().get(index)),
                        terminal,
                        folder))
                .toList();
        Outcome outcome = SweepResults.of(grid.varied(), points, given);
        outcome.nameNodesBy(chosen::nameOf);
        return outcome;
    }

    private SweepPoint point(
            Claim claim, Settings settings, RunControl control, String values, Terminal terminal, OutFolder folder) {
        Runs result = new Checker(settings, control).run(claim, parameters.reading(), runs);
        Optional<Calculation> bound = Optional.of(result.reading())
                .filter(reading -> result.claim().hasBound(reading)
                        && settings.variant() == Variant.NONE
                        && Engines.faultOfTheOverlay(result.parameters()).isEmpty())
                // After an interruption, the points that were not reached must take no time.
                .filter(reading -> result.tally().runs() > 0)
                .map(reading -> new Checker(Settings.defaults().with(result.parameters())).calculate(claim, reading));
        Optional<String> witness = result.witness().map(folder::save);
        Arguments again = new Arguments("run")
                .option("--claim", claimName)
                .and(parameters.arguments())
                .option("--set", values)
                .and(churn.arguments())
                .and(engine.arguments())
                .option("--seed", settings.seed())
                .option("--runs", runs);
        return new SweepPoint(
                values,
                result,
                bound,
                witness,
                witness.map(file -> ClaimNames.replay(claim, settings.overlay(), file, terminal))
                        .orElse(terminal.command(again.words())));
    }
}
