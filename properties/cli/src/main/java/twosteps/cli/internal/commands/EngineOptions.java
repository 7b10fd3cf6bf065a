package twosteps.cli.internal.commands;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.TerminalProgress;
import twosteps.model.BadInputException;
import twosteps.model.engine.Engine;
import twosteps.model.protocol.Variant;
import twosteps.suite.internal.running.Run;
import twosteps.suite.settings.Settings;

/** How runs are computed. */
final class EngineOptions {
    @Option(
            names = "--variant",
            paramLabel = "NAME",
            order = 30,
            completionCandidates = Variants.class,
            description = "One rule replaced: ${COMPLETION-CANDIDATES}.")
    private @Nullable String variant;

    @Option(
            names = "--engine",
            paramLabel = "swarm|reference|large",
            order = 31,
            description = "Default: swarm, or reference for a variant, or large at the paper's constants.")
    private @Nullable String engine;

    @Option(names = "--seed", paramLabel = "S|random", order = 32, description = "Default: 2019.")
    private @Nullable String seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 33,
            description = "Default: all cores. It never changes a result.")
    private @Nullable Integer threads;

    Settings applyTo(Settings given, Terminal terminal) {
        Settings settings = given.with(new TerminalProgress(terminal));
        settings = variant == null ? settings : settings.with(Variant.named(variant));
        settings = engine == null ? settings : settings.with(Engine.named(engine));
        settings = seed == null ? settings : settings.withSeed(parseSeed(seed, terminal));
        return threads == null ? settings : settings.withThreads(threads);
    }

    /** Without the seed, which the caller knows better. */
    Arguments arguments() {
        return new Arguments().option("--variant", variant).option("--engine", engine);
    }

    private static long parseSeed(String text, Terminal terminal) {
        if (text.equalsIgnoreCase("random")) {
            long drawn = new SecureRandom().nextLong() & Run.LARGEST_DRAWN_SEED;
            terminal.note("Drew the seed " + drawn + ".");
            return drawn;
        }
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException notWhole) {
            throw new BadInputException(
                    "a seed is a whole number of at most 64 bits or 'random', not '" + text + "'", notWhole);
        }
    }

    static final class Variants implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Variant.values()).skip(1).map(Variant::key).iterator();
        }
    }
}
