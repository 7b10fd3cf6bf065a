package twosteps.cli.internal.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.BadInputException;
import twosteps.model.engine.Engine;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.SessionLengths;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.internal.external.ExternalProgram;
import twosteps.suite.files.ScheduleFile;
import twosteps.suite.internal.reading.Limits;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;

/** Who removes and adds nodes. */
final class ChurnOptions {
    private static final double LONGEST_LIMIT = 86_400;

    @Option(
            names = "--adversary",
            paramLabel = "NAME|FILE",
            order = 20,
            completionCandidates = BuiltIn.class,
            description =
                    "${COMPLETION-CANDIDATES}; exponential:mean=M or weibull:shape=S,mean=M; or your own .py or .java file, which runs with your rights.")
    private @Nullable String adversary;

    @Option(
            names = "--adversary-command",
            paramLabel = "PROGRAM",
            order = 20,
            description = "Any program that talks in lines of JSON, as in 'node attack.js'. No shell is used.")
    private @Nullable String command;

    @Option(
            names = "--move-limit",
            paramLabel = "SECONDS",
            order = 21,
            description =
                    "How long your own adversary may think about one round. Default: 10, or 1 for every 10,000 nodes if that is more.")
    private @Nullable Double moveLimit;

    @Option(
            names = "--schedule",
            paramLabel = "FILE",
            order = 22,
            description = "Fixed moves, as CSV with the columns round, action, node, via.")
    private @Nullable Path schedule;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            order = 23,
            description = "Churn from a measured trace. It needs --round.")
    private @Nullable Path trace;

    @Mixin
    private TraceReading reading = new TraceReading();

    ChosenChurn choose(Terminal terminal) {
        if (Stream.of(adversary, command, schedule, trace)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new BadInputException("give only one of --adversary, --adversary-command, --schedule and --trace");
        }
        if (trace != null) {
            return reading.churn(trace, terminal);
        }
        Optional<SessionLengths> sessions =
                adversary == null ? Optional.empty() : FittedSessions.parse(adversary, reading.round());
        reading.requireUnused(sessions.isPresent());
        if (sessions.isPresent()) {
            return new ChosenChurn(settings -> FittedSessions.applyTo(settings, sessions.orElseThrow(), terminal));
        }
        if (schedule != null) {
            return scheduled(schedule, terminal);
        }
        String line = command;
        if (line != null) {
            return new ChosenChurn(settings ->
                    settings.with(ExternalProgram.command(line, limit(settings)).strategy()));
        }
        String name = adversary;
        return new ChosenChurn(settings -> name == null ? settings : settings.with(strategy(name, settings)));
    }

    Arguments arguments() {
        return new Arguments()
                .option("--adversary", adversary)
                .option("--adversary-command", command)
                .option("--move-limit", moveLimit)
                .option("--schedule", schedule)
                .option("--trace", trace)
                .and(reading.arguments());
    }

    private Strategy strategy(String name, Settings settings) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if (lowerCase.endsWith(".py")) {
            return ExternalProgram.python(Path.of(name), limit(settings)).strategy();
        }
        if (lowerCase.endsWith(".java")) {
            return Strategy.compile(Path.of(name), limit(settings));
        }
        if (name.contains(".")) {
            throw new BadInputException("--adversary takes a name, a .py file or a .java file, not '" + name
                    + "'; start any other program with --adversary-command");
        }
        return Adversaries.named(name);
    }

    private Duration limit(Settings settings) {
        double seconds = moveLimit == null
                ? Math.max(10, Defaults.parametersOfRuns(settings).nodes() / 10_000)
                : moveLimit;
        if (!(seconds > 0 && seconds <= LONGEST_LIMIT)) {
            throw new BadInputException("--move-limit is above 0 and at most a day, in seconds, not " + seconds);
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    /** Unless the rounds are set, a run lasts until a window after the last move, so that every move has had its effects. */
    private static ChosenChurn scheduled(Path file, Terminal terminal) {
        ScheduleFile read = ScheduleFile.read(file);
        if (read.schedule().byRound().isEmpty()) {
            terminal.note("Warning: " + file + " has no moves, so the runs have no churn and test no adversary.");
        }
        long last = read.schedule().byRound().isEmpty()
                ? 0
                : read.schedule().byRound().lastKey();
        return new ChosenChurn(given -> {
            Settings settings = given.with(Strategy.of(String.valueOf(file.getFileName()), read.schedule()));
            Parameters parameters = Defaults.parametersOfRuns(settings);
            Engine cheapest = settings.engine() == Engine.LARGE ? Engine.LARGE : Engine.SWARM;
            new Scenario(cheapest, Variant.NONE, parameters, Adversaries.NONE, false).requireFeasible();
            read.requireLegal(parameters);
            if (!settings.overrides().containsKey(Parameter.ROUNDS)
                    && last + parameters.window() >= parameters.rounds()) {
                if (last > Limits.MOST_ROUNDS) {
                    throw new BadInputException(file + " has a move in round " + last + ", beyond the limit of "
                            + Words.count(Limits.MOST_ROUNDS, "round"));
                }
                return settings.set("rounds=" + (last + parameters.window() + 1));
            }
            if (last >= parameters.rounds()) {
                terminal.note("The run ends after round " + (parameters.rounds() - 1) + ", and " + file
                        + " has moves up to round " + last + ".");
            }
            return settings;
        });
    }

    static final class BuiltIn implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Adversaries.all().stream().map(Strategy::name).iterator();
        }
    }
}
