package twosteps.cli.internal.text;

import java.util.List;
import java.util.function.LongSupplier;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameters;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;

/**
 * Says that a job will take hours, also where no progress bar is drawn. Its size tells at once; its speed tells after a
 * few seconds, and also notices a slow engine or a slow adversary.
 */
public final class Forecast {
    private static final double HOUR = 3600;

    /** The swarm engine on one recent core, as the benchmark {@code nodes} measures it. Nothing here is faster. */
    private static final double SECONDS_FOR_A_NODE_AND_ROUND = 2e-7;

    /** The first interval is not judged, since the JVM is still compiling. */
    private static final long INTERVAL_NANOS = 3_000_000_000L;

    private final Terminal terminal;
    private final LongSupplier nanos;
    private String task = "";
    private long stepsLeft;
    private long stepsLeftAtLastLook;
    private long lastLook;
    private boolean isWarm;
    private boolean hasTold;

    public Forecast(Terminal terminal, LongSupplier nanos) {
        this.terminal = terminal;
        this.nanos = nanos;
    }

    /** For so many runs with each of the settings. */
    public static void announce(List<Settings> points, long runs, Terminal terminal) {
        List<Parameters> sizes = points.stream().map(Defaults::parametersOfRuns).toList();
        double rounds =
                (double) runs * sizes.stream().mapToDouble(Parameters::rounds).sum();
        double seconds = SECONDS_FOR_A_NODE_AND_ROUND
                * (double) runs
                * sizes.stream()
                        .mapToDouble(each -> (double) each.nodes() * each.rounds())
                        .sum();
        if (seconds >= 2 * HOUR) {
            terminal.note("This is a long job: its " + Words.number(rounds) + " rounds need roughly " + inWords(seconds)
                    + " of processor time or more, unless they end early. Ctrl-C stops it.");
        }
    }

    public synchronized void start(String name, long steps) {
        task = name;
        stepsLeft = steps;
        stepsLeftAtLastLook = steps;
        lastLook = nanos.getAsLong();
    }

    public synchronized void advance(long steps) {
        stepsLeft -= steps;
        long now = nanos.getAsLong();
        if (hasTold || now - lastLook < INTERVAL_NANOS || stepsLeft == stepsLeftAtLastLook) {
            return;
        }
        double seconds =
                (double) (now - lastLook) / 1e9 * (double) stepsLeft / (double) (stepsLeftAtLastLook - stepsLeft);
        if (isWarm && seconds >= HOUR) {
            hasTold = true;
            terminal.note("At its present speed, this job (" + task + ") takes about " + inWords(seconds) + " more.");
        }
        isWarm = true;
        lastLook = now;
        stepsLeftAtLastLook = stepsLeft;
    }

    private static String inWords(double seconds) {
        double hours = seconds / HOUR;
        return Words.count(Math.round(hours), "hour")
                + (hours < 72 ? "" : " (" + Words.count(Math.round(hours / 24), "day") + ")");
    }
}
