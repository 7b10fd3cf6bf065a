package twosteps.cli.internal.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import twosteps.cli.internal.text.Memory;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.BadInputException;
import twosteps.suite.internal.reading.traces.Durations;
import twosteps.suite.traces.Rounds;
import twosteps.suite.traces.Stretch;
import twosteps.suite.traces.Trace;
import twosteps.suite.traces.TraceChurn;
import twosteps.suite.traces.TraceOptions;

/** How a trace file is read and cut into rounds. */
final class TraceReading {
    @Option(
            names = "--round",
            paramLabel = "DURATION",
            order = 24,
            description = "The length of a round, such as 60s or 1h.")
    private @Nullable String round;

    @Option(
            names = "--from",
            paramLabel = "DURATION",
            order = 25,
            description = "Where the trace starts, counted from its first event.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DURATION", order = 26, description = "Where it ends, such as 30d.")
    private @Nullable String to;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=COLUMN,...",
            order = 27,
            description = "Where the file does not say, as in time=1,node=2,event=3 or node=address+port.")
    private @Nullable String columns;

    @Option(
            names = "--events",
            paramLabel = "KIND=CODE,...",
            order = 28,
            description = "The event codes, as in join=0,leave=1,ignore=2.")
    private @Nullable String events;

    @Option(names = "--time-unit", paramLabel = "UNIT", order = 29, description = "ns, us, ms, s, m, h or d.")
    private @Nullable String timeUnit;

    @Option(
            names = "--component",
            paramLabel = "ID",
            order = 29,
            description = "The component_id to read, where a node has a trace for each.")
    private @Nullable String component;

    Trace read(Path file, Terminal terminal) {
        TraceOptions options = columns == null ? TraceOptions.NONE : TraceOptions.NONE.withColumns(columns);
        options = events == null ? options : options.withEvents(events);
        options = timeUnit == null ? options : options.withTimeUnit(timeUnit);
        try {
            Trace trace = Trace.read(file, component == null ? options : options.withComponent(component));
            Stream.concat(trace.assumptions().stream(), trace.notes().stream())
                    .forEach(note -> terminal.note(file + ": " + note));
            return trace;
        } catch (OutOfMemoryError full) {
            throw new BadInputException(Memory.ranOut(" while reading " + file, "use a part of the file"), full);
        }
    }

    Stretch stretch(Trace trace) {
        return trace.between(
                from == null ? Duration.ZERO : Durations.parse(from),
                to == null ? trace.length() : Durations.parse(to));
    }

    Optional<Duration> round() {
        return Optional.ofNullable(round).map(Durations::parse);
    }

    /** Refuses the options that mean nothing without a trace. */
    void requireUnused(boolean exceptTheRound) {
        if (Stream.of(exceptTheRound ? null : round, from, to, columns, events, timeUnit, component)
                .anyMatch(Objects::nonNull)) {
            throw new BadInputException(
                    "--round, --from, --to, --columns, --events, --time-unit and --component belong to --trace FILE");
        }
    }

    ChosenChurn churn(Path file, Terminal terminal) {
        Duration length = round().orElseThrow(
                        () -> new BadInputException("--trace needs the length of a round, as in --round 60s"));
        Trace read = read(file, terminal);
        Rounds rounds = stretch(read).inRounds(length);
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
                        new Arguments().option("--trace", file).and(uncut()))));
    }

    Arguments arguments() {
        return uncut().option("--from", from).option("--to", to);
    }

    Arguments uncut() {
        return new Arguments()
                .option("--round", round)
                .option("--columns", columns)
                .option("--events", events)
                .option("--time-unit", timeUnit)
                .option("--component", component);
    }
}
