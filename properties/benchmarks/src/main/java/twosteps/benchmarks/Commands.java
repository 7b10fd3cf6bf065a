package twosteps.benchmarks;

import static twosteps.benchmarks.Benchmarks.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import twosteps.model.internal.Words;

/** Commands as a user types them, timed from start to exit. */
final class Commands {
    private static final Path SCRATCH = Path.of("properties", "benchmarks", "target");

    /** The script that starts the benchmarks puts it there. */
    private static final Path RELEASE = SCRATCH.resolve("release");

    private static final int TURNS = 3;

    private Commands() {}

    private record Cost(double seconds, long peakKibibytes, int exitCode) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%.1f s, %s resident, exit code %d",
                    seconds,
                    peakKibibytes == 0 ? "unknown memory" : Words.bytes(1024.0 * peakKibibytes),
                    exitCode);
        }
    }

    static void million() throws IOException, InterruptedException {
        report("n=2^20, c=2: %s", measure("", "run", "--set", "n=1048576,c=2"));
    }

    static void paper() throws IOException, InterruptedException {
        report("paper, random: %s", measure("", "run", "--preset", "paper"));
        for (String late : List.of("late=1", "late=2")) {
            report(
                    "paper, cluster at %s: %s",
                    late, measure("", "run", "--preset", "paper", "--adversary", "cluster", "--set", late));
        }
    }

    static void python() throws IOException, InterruptedException {
        for (String late : List.of("late=1", "late=2")) {
            double java = measure("", "run", "--runs", "500", "--set", late, "--adversary", "cluster")
                    .seconds();
            double python = measure(
                            "",
                            "run",
                            "--runs",
                            "500",
                            "--set",
                            late,
                            "--adversary",
                            "properties/examples/adversaries/cluster.py")
                    .seconds();
            report(
                    "500 runs at %s: cluster %.1f s, cluster.py %.1f s or %.2f times as long",
                    late, java, python, python / java);
        }
    }

    static void sizing() throws IOException, InterruptedException {
        for (String claim : List.of("overlay-intact", "main-theorem")) {
            report(
                    "sizing for %s: %s",
                    claim, measure("", "tune", claim, "--solve", "c,r,delta,tau", "--target", "1e-9"));
        }
    }

    static void check() throws IOException, InterruptedException {
        report("check: %s", measure("", "check"));
    }

    /** The two take turns, so that both meet the same moods of the machine. */
    static void release() throws IOException, InterruptedException {
        for (String runs : List.of("--runs 400", "--engine reference --set rounds=28", "--set c=0.5 --runs 4")) {
            String[] arguments = ("run --threads 1 " + runs).split(" ", -1);
            double before = 0;
            double now = 0;
            for (int turn = 0; turn < TURNS; turn++) {
                before += measure(RELEASE, "", arguments).seconds() / TURNS;
                now += measure("", arguments).seconds() / TURNS;
            }
            report(
                    "run %s: %.1f s, where the last release takes %.1f s or %.2f times as long",
                    runs, now, before, before / now);
        }
    }

    static void traces() throws IOException, InterruptedException {
        Path file = SCRATCH.resolve("sessions");
        for (int sessions : List.of(1_250_000, 2_500_000, 5_000_000)) {
            write(file, sessions, "node,start,end\n", "peer%d,%d,%d\n");
            report("trace of %,d sessions: %s", sessions, measure("-Xmx1700m", "trace", file.toString()));
        }
        write(file, 5_000_000, "", "{\"node\":\"peer%d\",\"start\":%d,\"end\":%d}\n");
        report("the last as JSON Lines: %s", measure("-Xmx1700m", "trace", file.toString()));
        Files.delete(file);
    }

    /** Ten sessions a node, in no order of time. */
    private static void write(Path file, int sessions, String header, String row) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(header);
            for (int session = 0; session < sessions; session++) {
                long start = 1_700_000_000L + session % 10 * 200_000L + random.nextInt(100_000);
                out.write(String.format(Locale.ROOT, row, session / 10, start, start + 1 + random.nextInt(100_000)));
            }
        }
    }

    private static Cost measure(String javaOptions, String... arguments) throws IOException, InterruptedException {
        return measure(Path.of("."), javaOptions, arguments);
    }

    private static Cost measure(Path project, String javaOptions, String... arguments)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(project.resolve("twosteps").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--out", SCRATCH.resolve("out").toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKibibytes(process));
        }
        return new Cost((System.nanoTime() - start) / 1e9, peak, process.exitValue());
    }

    /** Linux alone tells. */
    private static long peakKibibytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }
}
