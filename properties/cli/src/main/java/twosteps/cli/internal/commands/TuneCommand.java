package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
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
import twosteps.suite.Sizing;
import twosteps.suite.Tuning;
import twosteps.suite.settings.Settings;

@Command(
        name = "tune",
        description =
                "Finds how small a constant can be, or the cheapest values of several together, by a claim's calculated bound.",
        footer = {
            "  twosteps tune good-nodes --solve c",
            "  twosteps tune --solve c,r,delta,tau --target 1e-9 --set n=10000,rounds=1e6",
            "  twosteps tune --solve c,r,delta,tau --target 1e-9 --trace sessions.csv --round 60s"
        })
final class TuneCommand extends Task {
    @CommandLine.Parameters(
            paramLabel = "CLAIM",
            arity = "0..1",
            description = "An id such as swarm-size, or a number such as lemma-6. Default: overlay-intact.")
    private @Nullable String name;

    @Option(
            names = "--solve",
            paramLabel = "c,r,delta,tau",
            split = ",",
            hideParamSyntax = true,
            required = true,
            order = 1,
            description = "One constant or several. Whole values are tried.")
    private List<String> constants = new ArrayList<>();

    @Option(
            names = "--target",
            paramLabel = "P",
            order = 2,
            description =
                    "How often a whole run may fail; --set rounds=N gives its length. Default: what the claim allows.")
    private @Nullable Double target;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            order = 23,
            description = "Take n, alpha, kappa, phi and the rounds from a measured trace. It needs --round.")
    private @Nullable Path trace;

    @Mixin
    private TraceReading reading = new TraceReading();

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        List<Parameter> solved = constants.stream().map(Parameter::named).toList();
        Settings given = parameters.settings();
        Optional<ChosenChurn> measured = Optional.ofNullable(trace).map(file -> reading.churn(file, terminal));
        if (measured.isEmpty()) {
            reading.requireUnused(false);
        }
        Calculation base = new Checker(
                        measured.map(churn -> sizedBy(churn, given)).orElse(given))
                .calculate(ClaimNames.one(name), parameters.reading());
        Outcome outcome = solved.size() == 1 && target == null
                ? smallest(base.tune(solved.get(0)), base, terminal)
                : cheapest(base, solved, given, terminal);
        measured.ifPresent(churn -> churn.explain(outcome));
        return outcome;
    }

    /** Unlike a run, a calculation can be for more rounds than the trace has. */
    private static Settings sizedBy(ChosenChurn churn, Settings given) {
        Map<Parameter, BigFraction> others = new HashMap<>(given.overrides());
        Optional<BigFraction> rounds = Optional.ofNullable(others.remove(Parameter.ROUNDS));
        Settings sized =
                given.set(churn.applyTo(Settings.defaults().with(given.scheme()).set(others))
                        .overrides());
        return rounds.map(stated -> sized.set(Map.of(Parameter.ROUNDS, stated))).orElse(sized);
    }

    private Outcome cheapest(Calculation base, List<Parameter> solved, Settings given, Terminal terminal) {
        ParameterOptions.requireUnset(given, solved);
        OptionalDouble goal = target == null ? OptionalDouble.empty() : OptionalDouble.of(target);
        Sizing sizing = base.size(solved, goal);
        ExitCode exitCode = ExitCode.of(false, sizing.values().isEmpty());
        return new Outcome(exitCode, SizingResults.json(sizing, goal), SizingResults.text(sizing, goal))
                .testing(new TestCase(
                        base.claim().id(),
                        "some constants are enough",
                        exitCode,
                        SizingResults.answer(sizing, goal),
                        again(base, solved, terminal)));
    }

    private String again(Calculation base, List<Parameter> solved, Terminal terminal) {
        return terminal.command(new Arguments("tune", base.claim().id())
                .option("--solve", solved.stream().map(Parameter::key).collect(Collectors.joining(",")))
                .option("--target", target)
                .and(parameters.arguments())
                .option("--trace", trace)
                .and(reading.arguments())
                .words());
    }

    private Outcome smallest(Tuning tuning, Calculation base, Terminal terminal) {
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

        return new Outcome(exitCode, json, text)
                .testing(new TestCase(
                        base.claim().id(),
                        "some " + key + " is enough",
                        exitCode,
                        answer,
                        again(base, List.of(tuning.parameter()), terminal)));
    }
}
