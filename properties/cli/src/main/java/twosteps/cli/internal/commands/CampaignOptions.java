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
import twosteps.suite.internal.reading.OwnOverlays;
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

    /** Hunts may run beside any command in one folder. So they have their own journals, and a second one goes without. */
    RunControl openForAHunt(OutFolder folder, ObjectNode own, Settings settings, Terminal terminal) {
        try {
            return open(folder, "campaigns/hunts", own, settings, Optional.empty(), terminal);
        } catch (CampaignFolder.BusyException busy) {
            if (resume) {
                throw busy;
            }
            terminal.note("Another hunt is running in " + folder.path()
                    + ", so this one cannot be resumed. Give each its own --out.");
            return follow(folder, new RunControl(), () -> {}, terminal);
        }
    }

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
        return open(folder, "campaigns", own, settings, master, terminal);
    }

    private RunControl open(
            OutFolder folder,
            String journals,
            ObjectNode own,
            Settings settings,
            Optional<String> master,
            Terminal terminal) {
        ObjectNode campaign = own.put("set", Parameters.format(settings.overrides()))
                .put("engine", settings.engine().key())
                .put("variant", settings.variant().key())
                .put("seed", Long.toString(settings.seed()));
        if (!Defaults.design(settings).hasPapersDesign()) {
            campaign.put("protocol", settings.scheme().key())
                    .put("overlay", OwnOverlays.inJournals(settings.overlay()));
        }
        settings.adversary().ifPresent(strategy -> campaign.put("adversary", describe(strategy)));
        CampaignFolder kept = new CampaignFolder(folder.path().resolve(journals), Build.fingerprint());
        folder.closeLater(kept::close);
        Optional<Cluster> cluster = master.map(address -> SparkOption.connect(address, folder));
        Journal journal = resume ? kept.resume(campaign, terminal::note) : kept.start(campaign, terminal::note);

        return follow(folder, new RunControl(journal, cluster), () -> kept.finish(terminal::note), terminal);
    }

    static RunControl follow(OutFolder folder, RunControl control, Runnable whenFinished, Terminal terminal) {
        Interruption interruption = new Interruption(control, terminal);
        folder.closeLater(interruption::close);
        folder.follow(control, whenFinished);
        return control;
    }
}
