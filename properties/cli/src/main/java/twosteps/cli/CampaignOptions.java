package twosteps.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import picocli.CommandLine.Option;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.campaigns.internal.CampaignFolder;
import twosteps.suite.campaigns.internal.Recipes;
import twosteps.suite.claims.internal.Catalogue;
import twosteps.suite.claims.internal.Reworded;
import twosteps.suite.internal.Json;
import twosteps.suite.runs.internal.Cluster;
import twosteps.suite.runs.internal.Journal;
import twosteps.suite.runs.internal.Logistics;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Effective;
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
                .put("preset", Effective.parametersOfRuns(settings).preset().key())
                .put("reading", Reworded.inJournals(Catalogue.byId(claim.id()), reading))
                .put("claim", claim.id())
                .put("runs", Long.toString(runs))
                .put("adversary", describe(Adversaries.RANDOM));
    }

    private static String describe(Strategy strategy) {
        return strategy.name() + " " + Recipes.digest(strategy);
    }

    /**
     * Locks the folder, and opens the journal for this command.
     *
     * @param own the options that decide the result, beyond the settings
     */
    Logistics open(OutFolder folder, ObjectNode own, Settings settings, Optional<String> master, Terminal terminal) {
        ObjectNode campaign = own.put("set", Parameters.format(settings.overrides()))
                .put("engine", settings.engine().key())
                .put("variant", settings.variant().key())
                .put("seed", Long.toString(settings.seed()));
        settings.adversary().ifPresent(strategy -> campaign.put("adversary", describe(strategy)));
        CampaignFolder kept = new CampaignFolder(folder.path().resolve("campaigns"), Build.fingerprint());
        folder.closeLater(kept::close);
        Optional<Cluster> cluster = master.map(address -> SparkOption.connect(address, folder));
        Journal journal = resume ? kept.resume(campaign, terminal::note) : kept.start(campaign, terminal::note);

        Logistics logistics = new Logistics(journal, cluster);
        Interruption interruption = new Interruption(logistics, terminal);
        folder.closeLater(interruption::close);
        folder.follow(logistics, () -> kept.finish(terminal::note));
        return logistics;
    }
}
