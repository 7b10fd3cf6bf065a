package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.TestCase;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.BadInputException;
import twosteps.model.protocol.Variant;
import twosteps.suite.Claim;
import twosteps.suite.Claims;
import twosteps.suite.Replay;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.internal.Failures;
import twosteps.suite.witnesses.Witness;

@Command(
        name = "replay",
        description = "Runs a saved witness again, and tells its story round by round.",
        footer = "  twosteps replay twosteps-out/witnesses/fresh-share-printed-dfdead8e148f.json")
final class ReplayCommand extends Task {
    @CommandLine.Parameters(paramLabel = "FILE", description = "A witness that check, run, sweep or hunt has saved.")
    private Path file = Path.of("");

    @Option(
            names = "--claim",
            paramLabel = "FILE.java",
            order = 1,
            description = "The source of your own claim, if the witness is of one. It runs with your rights.")
    private @Nullable String claimName;

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Witness witness = Witness.read(file);
        Optional<Claim> named = Optional.ofNullable(claimName).map(ClaimNames::one);
        Replay replay = replay(witness, named);
        Claim claim = named.orElseGet(() -> Claims.named(witness.claim()));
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
                .showing(claim, Optional.of(witness).filter(recorded -> replay.reproduces()))
                .testing(new TestCase(
                        claim.id(),
                        String.valueOf(file.getFileName()),
                        exitCode,
                        ending(replay),
                        ClaimNames.replay(claim, file.toString(), terminal)));
    }

    private Replay replay(Witness witness, Optional<Claim> named) {
        try {
            return named.map(claim -> Replay.of(witness, claim)).orElseGet(() -> Replay.of(witness));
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
