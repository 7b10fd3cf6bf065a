package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import twosteps.model.BadInputException;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.internal.Json;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/** Which statement, at which parameters. */
final class ParameterOptions {
    @Option(
            names = "--preset",
            paramLabel = "tiny|lab|paper",
            order = 10,
            description = "Where the parameters start from.")
    private @Nullable String preset;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE,...",
            order = 11,
            description =
                    "Overrides of n, c, k, r, delta, tau, phi, alpha, kappa, late, content-late, bootstrap, rounds and initial.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--reading",
            paramLabel = "printed|repaired",
            order = 12,
            description = "Which form of a statement that has two.")
    private @Nullable String reading;

    @Mixin
    private DesignOptions design = new DesignOptions();

    Settings settings() {
        Settings settings = design.applyTo(Settings.defaults());
        for (String option : overrides) {
            Numerals.commaHint(option).ifPresent(hint -> {
                throw new BadInputException("--set " + option + ": a comma separates parameters; " + hint);
            });
            for (String setting : option.split(",", -1)) {
                requireUnset(settings, Parameters.parse(setting).keySet());
                settings = settings.set(setting);
            }
        }
        return preset == null ? settings : settings.with(Preset.named(preset));
    }

    /** One of two values would be dropped without a word. */
    static void requireUnset(Settings settings, Collection<Parameter> wanted) {
        for (Parameter parameter : wanted) {
            if (settings.overrides().containsKey(parameter)) {
                throw new BadInputException(parameter.key() + " is set twice; give it once");
            }
        }
    }

    Optional<Reading> chosenReading() {
        return Optional.ofNullable(reading).map(Reading::named);
    }

    Reading reading() {
        return chosenReading().orElse(Reading.REPAIRED);
    }

    /** The start of a check's description. Each claim has its own defaults, so only what was chosen counts. */
    ObjectNode campaignOfCheck() {
        return Json.object()
                .put("command", "check")
                .put("preset", preset == null ? "" : Preset.named(preset).key())
                .put("reading", chosenReading().map(Reading::key).orElse(""));
    }

    /** The options again, for a command that repeats a result. */
    Arguments arguments() {
        return new Arguments()
                .option("--preset", preset)
                .option("--set", overrides.isEmpty() ? null : String.join(",", overrides))
                .option("--reading", reading)
                .and(design.arguments());
    }
}
