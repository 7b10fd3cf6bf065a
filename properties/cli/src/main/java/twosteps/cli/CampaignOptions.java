package twosteps.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import picocli.CommandLine.Option;
import twosteps.model.parameters.Parameters;
import twosteps.suite.campaigns.internal.CampaignFolder;
import twosteps.suite.campaigns.internal.Recipes;
import twosteps.suite.runs.internal.Cluster;
import twosteps.suite.runs.internal.Journal;
import twosteps.suite.runs.internal.Logistics;
import twosteps.suite.settings.Settings;

/** How a long command keeps its work, and where it runs. */
final class CampaignOptions {
    @Option(
            names = "--resume",
            order = 50,
            description = "Continue the same command from the batches kept under --out.")
    private boolean resume;

    /**
     * Locks the folder, and opens the journal for this command.
     *
     * @param own the options that decide the result, beyond the settings
     */
    Logistics open(OutFolder folder, ObjectNode own, Settings settings, Optional<String> master, Terminal terminal) {
        ObjectNode campaign = own.put("set", Parameters.format(settings.overrides()))
                .put(
                        "adversary",
                        settings.adversary()
                                .map(strategy -> strategy.name() + " " + Recipes.digest(strategy))
                                .orElse(""))
                .put("engine", settings.engine().key())
                .put("variant", settings.variant().key())
                .put("seed", Long.toString(settings.seed()));
        CampaignFolder kept = new CampaignFolder(folder.path().resolve("campaigns"), Build.fingerprint());
        folder.closeLater(kept::close);
        Journal journal = resume ? kept.resume(campaign, terminal::note) : kept.start(campaign, terminal::note);
        Optional<Cluster> cluster = master.map(address -> SparkOption.connect(address, folder));
        Logistics logistics = new Logistics(journal, cluster);
        Interruption interruption = new Interruption(logistics, terminal);
        folder.closeLater(interruption::close);
        folder.follow(logistics, kept::finish);
        return logistics;
    }
}
