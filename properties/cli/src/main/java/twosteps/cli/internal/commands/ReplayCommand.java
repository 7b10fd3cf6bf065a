package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.OneRun;
import twosteps.cli.internal.TestCase;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.protocol.Variant;
import twosteps.suite.Claim;
import twosteps.suite.Replay;
import twosteps.suite.internal.checking.CalculatedBound;
import twosteps.suite.internal.checking.CalculatedQuantity;
import twosteps.suite.internal.checking.Check;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.internal.Failures;
import twosteps.suite.witnesses.Witness;

@Command(
        name = "replay",
        description = "Runs a saved witness again, and tells its story round by round.",
        footer = "  twosteps replay twosteps-out/witnesses/fresh-share-printed-dfdead8e148f.json")
final class ReplayCommand extends Task {
    @Mixin
    private WitnessFile file = new WitnessFile();

    @Mixin
    private ExportOptions exporting = new ExportOptions();

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Replayed replayed = file.open((witness, claim) -> new Replayed(Replay.of(witness, claim), claim));
        Witness witness = replayed.replay().witness();
        Outcome outcome = outcome(replayed.replay(), replayed.claim(), terminal);
        if (exporting.isWanted()) {
            OneRun run = OneRun.of(witness, replayed.claim());
            ExportOptions.write(
                    exporting.planned(witness.parameters()),
                    run,
                    CampaignOptions.follow(folder, new RunControl(), () -> {}, terminal),
                    outcome);
        }
        return outcome;
    }

    private record Replayed(Replay replay, Claim claim) {}

    private Outcome outcome(Replay replay, Claim claim, Terminal terminal) {
        Witness witness = replay.witness();
        ObjectNode json = JsonFields.parameters(
                        JsonFields.claim(JsonFields.of("replay").put("seed", witness.seed()), claim, witness.reading()),
                        witness.parameters())
                .put("adversary", witness.adversary())
                .put("failed", replay.failure().isPresent())
                .put("reproduced", replay.reproduces());
        json.set("recorded", Failures.write(witness.failure()));
        replay.failure().ifPresent(failure -> json.set("failure", Failures.write(failure)));
        replay.story().forEach(json.putArray("story")::add);
        replay.note().ifPresent(note -> json.put("note", note));
        Text text = new Text()
                .table(List.of(
                        List.of("Claim", Phrases.heading(claim, witness.reading())),
                        List.of("Parameters", Phrases.inFull(witness.parameters())),
                        List.of(
                                "Found by",
                                isCalculated(claim, witness)
                                        ? "a calculation, with no run"
                                        : "the check '" + witness.check() + "', adversary " + witness.adversary()
                                                + ", seed "
                                                + witness.seed()
                                                + (witness.variant() == Variant.NONE
                                                        ? ""
                                                        : ", variant "
                                                                + witness.variant()
                                                                        .key()))));
        text.paragraph("", replay.note().orElse(claim.statement(witness.reading())))
                .blank();
        replay.story().forEach(line -> text.paragraph("  ", line));
        ExitCode exitCode = ExitCode.of(replay.failure().isPresent(), false);
        return new Outcome(exitCode, json, text.blank().line(ending(replay)))
                .showing(claim, Optional.of(witness).filter(recorded -> replay.reproduces()))
                .testing(new TestCase(
                        claim.id(),
                        String.valueOf(file.path().getFileName()),
                        exitCode,
                        ending(replay),
                        ClaimNames.replay(
                                claim,
                                witness.parameters().overlay(),
                                file.path().toString(),
                                terminal)));
    }

    private static boolean isCalculated(Claim claim, Witness witness) {
        Check check = claim.tested().check(witness.reading(), witness.check());
        return check instanceof CalculatedBound || check instanceof CalculatedQuantity;
    }

    private static String ending(Replay replay) {
        Failure recorded = replay.witness().failure();
        return replay.failure()
                .map(failure -> replay.reproduces()
                        ? "It fails again: " + failure
                        : "It fails, but not in the same way: " + failure + ". Recorded was: " + recorded)
                .orElse("It no longer fails. Recorded was: " + recorded);
    }
}
