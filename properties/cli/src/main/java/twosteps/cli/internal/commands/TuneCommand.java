package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import picocli.CommandLine;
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
import twosteps.model.parameters.Parameter;
import twosteps.suite.Calculation;
import twosteps.suite.Checker;
import twosteps.suite.Tuning;

@Command(
        name = "tune",
        description =
                "Finds the smallest value of a constant from which on, up to the paper's own, the calculated bound meets the claim.",
        footer = {"  twosteps tune good-nodes --solve c", "  twosteps tune main-theorem --solve delta --set n=1e8"})
final class TuneCommand extends Task {
    @CommandLine.Parameters(
            paramLabel = "CLAIM",
            description = "An id such as swarm-size, or a number such as lemma-6.")
    private String name = "";

    @Option(
            names = "--solve",
            paramLabel = "c|r|delta|tau",
            required = true,
            order = 1,
            description = "The constant. Whole values are tried.")
    private String constant = "";

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Calculation base = new Checker(parameters.settings()).calculate(ClaimNames.one(name), parameters.reading());
        Tuning tuning = base.tune(Parameter.named(constant));
        String key = tuning.parameter().key();
        OptionalLong value = tuning.value();
        ObjectNode json = JsonFields.parameters(
                        JsonFields.claim(JsonFields.of("tune"), base.claim(), base.reading()), base.parameters())
                .put("parameter", key)
                .put("value", value.isPresent() ? Long.valueOf(value.getAsLong()) : null)
                .put("paperValue", tuning.paperValue())
                .put("triedEveryValue", tuning.triedEveryValue());
        String answer = value.isEmpty()
                ? "The bound misses the claim even at the paper's " + key + "=" + tuning.paperValue() + "."
                : key + "=" + value.getAsLong() + " is enough, where the paper asks for " + tuning.paperValue() + ".";
        Text text = new Text()
                .table(List.of(
                        List.of("Claim", Phrases.heading(base.claim(), base.reading())),
                        List.of("Parameters", Phrases.inFull(base.parameters()))))
                .blank()
                .table(LongStream.of(tuning.paperValue(), value.orElse(0), value.orElse(0) - 1)
                        .filter(tried -> tried > 0)
                        .distinct()
                        .mapToObj(tried ->
                                List.of(key + "=" + tried, tuning.at(tried).toString()))
                        .toList())
                .blank()
                .line(answer);
        if (!tuning.triedEveryValue()) {
            text.line("Values far above that were tried in steps of 1%.");
        }
        ExitCode exitCode = ExitCode.of(false, value.isEmpty());
        Arguments again =
                new Arguments("tune", base.claim().id()).option("--solve", key).and(parameters.arguments());
        return new Outcome(exitCode, json, text)
                .testing(new TestCase(
                        base.claim().id(),
                        "some " + key + " is enough",
                        exitCode,
                        answer,
                        terminal.command(again.words())));
    }
}
