package twosteps.cli.internal.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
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
import twosteps.suite.files.ScheduleFile;
import twosteps.suite.internal.reading.Limits;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.traces.Rounds;
import twosteps.suite.traces.Trace;
import twosteps.suite.traces.TraceChurn;

/** Who removes and adds nodes. */
final class ChurnOptions {
    private static final double LONGEST_LIMIT = 86_400;

    @Option(
            names = "--adversary",
            paramLabel = "NAME|FILE.java",
            order = 20,
            completionCandidates = BuiltIn.class,
            description =
                    "${COMPLETION-CANDIDATES}; exponential:mean=M or weibull:shape=S,mean=M; or your own source file, which runs with your rights.")
    private @Nullable String adversary;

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
        if (Stream.of(adversary, schedule, trace).filter(Objects::nonNull).count() > 1) {
            throw new BadInputException("give only one of --adversary, --schedule and --trace");
        }
        if (trace != null) {
            return traced(trace, terminal);
        }
        Optional<SessionLengths> sessions =
                adversary == null ? Optional.empty() : FittedSessions.parse(adversary, reading.round());
        if (reading.needsTrace() || (reading.round().isPresent() && sessions.isEmpty())) {
            throw new BadInputException(
                    "--round, --from, --to, --columns, --events, --time-unit and --component belong to --trace FILE");
        }
        if (sessions.isPresent()) {
            return new ChosenChurn(settings -> FittedSessions.applyTo(settings, sessions.orElseThrow(), terminal));
        }
        if (schedule != null) {
            return scheduled(schedule, terminal);
        }
        String name = adversary;
        return new ChosenChurn(settings -> name == null ? settings : settings.with(strategy(name, settings)));
    }

    Arguments arguments() {
        return new Arguments()
                .option("--adversary", adversary)
                .option("--move-limit", moveLimit)
                .option("--schedule", schedule)
                .option("--trace", trace)
                .and(reading.arguments());
    }

    private Strategy strategy(String name, Settings settings) {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".java")) {
            return Adversaries.named(name);
        }
        double seconds = moveLimit == null
                ? Math.max(10, Defaults.parametersOfRuns(settings).nodes() / 10_000)
                : moveLimit;
        if (!(seconds > 0 && seconds <= LONGEST_LIMIT)) {
            throw new BadInputException("--move-limit is above 0 and at most a day, in seconds, not " + seconds);
        }
        return Strategy.compile(Path.of(name), Duration.ofNanos((long) (seconds * 1e9)));
    }

    private ChosenChurn traced(Path file, Terminal terminal) {
        Duration round = reading.round()
                .orElseThrow(() -> new BadInputException("--trace needs the length of a round, as in --round 60s"));
        Trace read = reading.read(file, terminal);
        Rounds rounds = reading.stretch(read).inRounds(round);
        if (rounds.nodes() == rounds.maxNodes() && rounds.alpha().equals(BigFraction.ZERO)) {
            terminal.note(
                    "Warning: no node joins or leaves in these rounds of " + file + ", so the runs have no churn.");
        }
        TraceChurn churn = new TraceChurn(read, rounds);
        return new ChosenChurn(
                settings -> churn.applyTo(settings, String.valueOf(file.getFileName())),
                Optional.of(new ChosenChurn.Measured(
                        read,
                        rounds,
                        churn,
                        new Arguments().option("--trace", file).and(reading.uncut()))));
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
