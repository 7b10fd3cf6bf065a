package twosteps.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import twosteps.model.BadInputException;
import twosteps.model.protocol.Variant;
import twosteps.suite.Claim;
import twosteps.suite.Claims;
import twosteps.suite.Replay;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.internal.FailureJson;
import twosteps.suite.witnesses.Witness;

@Command(
        name = "replay",
        description = "Runs a saved witness again, and tells its story round by round.",
        footer = "  twosteps replay twosteps-out/witnesses/fresh-share-printed-dfdead8e148f.json")
final class ReplayCommand extends Task {
    @CommandLine.Parameters(paramLabel = "FILE", description = "A witness that check, run, sweep or hunt has saved.")
    private Path file = Path.of("");

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Witness witness = Witness.read(file);
        Replay replay = replay(witness);
        Claim claim = Claims.named(witness.claim());
        ObjectNode json = Fields.parameters(
                        Fields.claim(Fields.of("replay").put("seed", witness.seed()), claim, witness.reading()),
                        witness.parameters())
                .put("adversary", witness.adversary())
                .put("failed", replay.failure().isPresent())
                .put("reproduced", replay.reproduces());
        json.set("recorded", FailureJson.write(witness.failure()));
        replay.failure().ifPresent(failure -> json.set("failure", FailureJson.write(failure)));
        replay.story().forEach(json.putArray("story")::add);
        replay.note().ifPresent(note -> json.put("note", note));
        Text text = new Text()
                .table(List.of(
                        List.of("Claim", Fields.heading(claim, witness.reading())),
                        List.of("Parameters", Fields.inFull(witness.parameters())),
                        List.of(
                                "Found by",
                                "the check '" + witness.check() + "', adversary " + witness.adversary() + ", seed "
                                        + witness.seed()
                                        + (witness.variant() == Variant.NONE
                                                ? ""
                                                : ", variant "
                                                        + witness.variant().key()))));
        text.paragraph("", replay.note().orElse(claim.statement(witness.reading())))
                .blank();
        replay.story().forEach(line -> text.line("  " + line));
        ExitCode exitCode = ExitCode.of(replay.failure().isPresent(), false);
        return new Outcome(exitCode, json, text.blank().line(ending(replay)))
                .showing(Optional.of(witness).filter(recorded -> replay.reproduces()))
                .testing(new TestCase(
                        claim.id(),
                        String.valueOf(file.getFileName()),
                        exitCode,
                        ending(replay),
                        terminal.command("replay", file.toString())));
    }

    private Replay replay(Witness witness) {
        try {
            return Replay.of(witness);
        } catch (BadInputException unusable) {
            throw new BadInputException(file + " is no usable witness: " + unusable.getMessage(), unusable);
        }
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
