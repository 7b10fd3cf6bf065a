package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.TestCase;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.BadInputException;
import twosteps.suite.Claim;
import twosteps.suite.Shrunk;
import twosteps.suite.internal.checking.Narration;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.verdicts.internal.Failures;
import twosteps.suite.witnesses.Witness;

@Command(
        name = "shrink",
        description = "Finds the fewest moves and rounds with which a witness's run still fails in the same way.",
        footer = "  twosteps shrink twosteps-out/witnesses/overlay-intact-printed-225d9460ca6e.json")
final class ShrinkCommand extends Task {
    @Mixin
    private WitnessFile file = new WitnessFile();

    @Option(
            names = "--steps",
            paramLabel = "N",
            order = 2,
            description = "How many runs it may play. Default: ${DEFAULT-VALUE}.")
    private long steps = 10_000;

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        if (steps < 1) {
            throw new BadInputException("the number of steps is at least 1, not " + steps);
        }
        RunControl control = new RunControl();
        folder.closeLater(new Interruption(control, terminal)::close);
        Map.Entry<Claim, Shrunk> opened =
                file.open((witness, claim) -> Map.entry(claim, Shrunk.of(witness, claim, steps, control::mustStop)));
        Claim claim = opened.getKey();
        Shrunk shrunk = opened.getValue();
        Witness witness = shrunk.witness();
        String saved = folder.save(witness);
        ObjectNode json = JsonFields.parameters(
                        JsonFields.claim(JsonFields.of("shrink").put("seed", witness.seed()), claim, witness.reading()),
                        witness.parameters())
                .put("adversary", witness.adversary())
                .put("witness", saved);
        JsonFields.shrunk(json, shrunk).set("failure", Failures.write(witness.failure()));
        Text text = new Text()
                .table(List.of(
                        List.of("Claim", Phrases.heading(claim, witness.reading())),
                        List.of("Parameters", Phrases.inFull(witness.parameters()))))
                .blank();
        witness.moves().byRound().forEach((round, moves) -> text.line("  " + Narration.round(round, moves)));
        String replay = ClaimNames.replay(claim, witness.parameters().overlay(), saved, terminal);
        text.line("  It fails in " + (witness.failure().round().isPresent() ? "" : "the end: ") + witness.failure())
                .blank()
                .paragraph("", Phrases.shrunk(shrunk))
                .command(replay);
        return new Outcome(ExitCode.FAILED, json, text)
                .showing(claim, Optional.of(witness))
                .testing(new TestCase(
                        claim.id(),
                        String.valueOf(file.path().getFileName()),
                        ExitCode.FAILED,
                        Phrases.shrunk(shrunk),
                        replay));
    }
}
