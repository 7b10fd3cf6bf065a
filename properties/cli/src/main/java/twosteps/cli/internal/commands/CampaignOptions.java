package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import picocli.CommandLine.Option;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.Reworded;
import twosteps.suite.internal.running.CampaignFolder;
import twosteps.suite.internal.running.Cluster;
import twosteps.suite.internal.running.Journal;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.internal.running.StrategyJson;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Reading;

/** How a long command keeps its work, and where it runs. */
final class CampaignOptions {
    @Option(
            names = "--resume",
            order = 50,
            description = "Continue the same command from the batches kept under --out.")
    private boolean resume;

    /** Describes runs by what takes effect, so that a default may be spelled out or left out. */
    static ObjectNode ofRuns(String command, Claim claim, Reading reading, long runs, Settings settings) {
        return Json.object()
                .put("command", command)
                .put("preset", Defaults.parametersOfRuns(settings).preset().key())
                .put("reading", Reworded.inJournals(claim.tested(), reading))
                .put("claim", claim.tested().inJournals())
                .put("runs", Long.toString(runs))
                .put("adversary", describe(Adversaries.RANDOM));
    }

    private static String describe(Strategy strategy) {
        return strategy.name() + " " + StrategyJson.digest(strategy);
    }

    /**
     * Locks the folder, and opens the journal for this command.
     *
     * @param own the options that decide the result, beyond the settings
     */
    RunControl open(OutFolder folder, ObjectNode own, Settings settings, Optional<String> master, Terminal terminal) {
        ObjectNode campaign = own.put("set", Parameters.format(settings.overrides()))
                .put("engine", settings.engine().key())
                .put("variant", settings.variant().key())
                .put("seed", Long.toString(settings.seed()));
        settings.adversary().ifPresent(strategy -> campaign.put("adversary", describe(strategy)));
        CampaignFolder kept = new CampaignFolder(folder.path().resolve("campaigns"), Build.fingerprint());
        folder.closeLater(kept::close);
        Optional<Cluster> cluster = master.map(address -> SparkOption.connect(address, folder));
        Journal journal = resume ? kept.resume(campaign, terminal::note) : kept.start(campaign, terminal::note);

        RunControl control = new RunControl(journal, cluster);
        Interruption interruption = new Interruption(control, terminal);
        folder.closeLater(interruption::close);
        folder.follow(control, () -> kept.finish(terminal::note));
        return control;
    }
}
