package twosteps.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import twosteps.model.internal.Names;

/** Runs the benchmarks that are named, or all of them, and prints a line for each figure. */
public final class Benchmarks {
    private Benchmarks() {}

    private interface Figure {
        void run() throws IOException, InterruptedException, RunnerException;
    }

    public static void main(String[] names) throws IOException, InterruptedException, RunnerException {
        Map<String, Figure> all = new LinkedHashMap<>();
        all.put("delivery", Benchmarks::delivery);
        all.put("engines", WholeRuns::engines);
        all.put("failing", WholeRuns::nearFailures);
        all.put("designs", WholeRuns::designs);
        all.put("threads", WholeRuns::threads);
        all.put("nodes", WholeRuns::nodes);
        all.put("rounds", WholeRuns::rounds);
        all.put("million", Commands::million);
        all.put("paper", Commands::paper);
        all.put("traces", Commands::traces);
        all.put("python", Commands::python);
        all.put("sizing", Commands::sizing);
        all.put("check", Commands::check);
        all.put("release", Commands::release);
        all.put("hunts", Hunts::all);
        List<String> known = List.copyOf(all.keySet());
        report("Java %s on %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String name : names.length == 0 ? known : List.of(names)) {
            Objects.requireNonNull(all.get(Names.find("benchmark", name, known, each -> each)))
                    .run();
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void report(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }

    private static void delivery() throws RunnerException {
        Map<String, Double> speeds = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(Delivery.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            String name = result.getPrimaryResult().getLabel();
            Statistics copies = Objects.requireNonNull(
                            result.getSecondaryResults().get("copies"))
                    .getStatistics();
            speeds.put(name, copies.getMean());
            report(
                    "delivery, %s: %.2f million copies a second (iterations from %.2f to %.2f)",
                    name, copies.getMean() / 1e6, copies.getMin() / 1e6, copies.getMax() / 1e6);
        }
        report(
                "delivery: %.1f times the baseline",
                speeds.getOrDefault("referenceEngine", Double.NaN) / speeds.getOrDefault("eventQueue", Double.NaN));
    }
}
