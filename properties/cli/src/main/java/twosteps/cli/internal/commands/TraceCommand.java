package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.TestCase;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Charts;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.internal.Words;
import twosteps.suite.internal.reading.traces.Durations;
import twosteps.suite.traces.Rounds;
import twosteps.suite.traces.Stretch;
import twosteps.suite.traces.Trace;

@Command(
        name = "trace",
        description = "Summarises a measured availability trace. With --round, says how it fits the churn rules.",
        footer = {
            "  twosteps trace sessions.csv --round 1h --to 30d",
            "  twosteps trace events.csv.gz --columns time=1,node=2,event=3 --events join=0,leave=1 --time-unit us"
        })
final class TraceCommand extends Task {
    private static final int SAMPLES = 200;
    private static final List<Integer> PERCENTILES = List.of(10, 50, 90, 99);

    @CommandLine.Parameters(
            paramLabel = "FILE",
            description =
                    "Sessions, events or crawl snapshots as CSV or JSON, an .avt file or one of the Failure Trace Archive; also packed.")
    private Path file = Path.of("");

    @Mixin
    private TraceReading reading = new TraceReading();

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Optional<Duration> round = reading.round();
        Trace trace = reading.read(file, terminal);
        ObjectNode json = JsonFields.of("trace")
                .put("traceFormat", trace.format())
                .put("nodes", trace.nodes())
                .put("sessions", trace.sessions())
                .put("openSessions", trace.openSessions())
                .put("maxOnline", trace.maxOnline())
                .put("seconds", JsonFields.seconds(trace.length()));
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Trace", trace.format() + ", " + roughly(trace.length()) + " long"),
                List.of(
                        "Nodes",
                        Words.number(trace.nodes()) + " ever online, at most " + Words.number(trace.maxOnline())
                                + " at once"),
                List.of(
                        "Sessions",
                        Words.count(trace.sessions(), "session") + ", " + Words.number(trace.openSessions())
                                + " still open"),
                List.of("Session lengths", lengths(trace, json.putObject("sessionSeconds")))));
        Outcome outcome = new Outcome(ExitCode.PASSED, json, new Text());
        if (!trace.length().isZero() || round.isPresent()) {
            Stretch stretch = reading.stretch(trace);
            rows.add(List.of("Population", population(trace, stretch, json.putArray("population"))));
            round.map(stretch::inRounds)
                    .ifPresentOrElse(
                            rounds -> {
                                rows.addAll(inRounds(stretch, rounds, json));
                                Charts.againstTheRules(outcome, rounds);
                            },
                            () -> Charts.population(outcome, json.path("population")));
        }
        outcome.text().table(rows);
        return outcome.testing(new TestCase("trace", "can be read", ExitCode.PASSED, trace.format(), ""));
    }

    private static String lengths(Trace trace, ObjectNode json) {
        List<String> words = new ArrayList<>();
        PERCENTILES.forEach(percent -> trace.sessionLength(percent / 100.0).ifPresent(length -> {
            json.put("p" + percent, JsonFields.seconds(length));
            words.add(percent + "% within " + roughly(length));
        }));
        return words.isEmpty() ? "none has ended" : String.join(", ", words) + " (of those that ended)";
    }

    private static String population(Trace trace, Stretch stretch, ArrayNode json) {
        List<String> words = new ArrayList<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            Duration time = stretch.from()
                    .plus(stretch.to()
                            .minus(stretch.from())
                            .multipliedBy(sample)
                            .dividedBy(SAMPLES))
                    .truncatedTo(ChronoUnit.MICROS);
            json.addObject().put("seconds", JsonFields.seconds(time)).put("online", trace.online(time));
            if (sample % (SAMPLES / 8) == 0) {
                words.add(Words.number(trace.online(time)));
            }
        }
        return String.join(" ", words) + " (at the start of each eighth)";
    }

    private static List<List<String>> inRounds(Stretch stretch, Rounds rounds, ObjectNode json) {
        Optional<String> longest = stretch.longestLegalRound().map(Durations::format);
        TraceFit.fields(json, rounds).put("longestLegalRound", longest.orElse(null));
        return List.of(
                List.of(
                        "Rounds",
                        Words.count(rounds.count(), "round") + " of " + Durations.format(rounds.roundLength())
                                + ", window T=" + rounds.window()
                                + (rounds.count() > rounds.window()
                                        ? ""
                                        : "; no whole window fits, so alpha may be too low")),
                List.of(
                        "It needs",
                        "n=" + rounds.nodes() + " kappa="
                                + Words.number(rounds.kappa().doubleValue()) + " alpha="
                                + Words.number(rounds.alpha().doubleValue())
                                + " (the paper allows kappa=1.0625 alpha=0.0625)"),
                List.of(
                        "Legal",
                        rounds.firstBreach()
                                .map(breach -> "no: " + TraceFit.describe(breach, rounds))
                                .orElse("yes")),
                List.of("Longest legal round", longest.orElse("none of those tried, from 1d down to 100ms")));
    }

    /** Long times lose their fractions of a second. */
    private static String roughly(Duration time) {
        return Durations.format(time.toMinutes() > 0 ? time.truncatedTo(ChronoUnit.SECONDS) : time);
    }
}
