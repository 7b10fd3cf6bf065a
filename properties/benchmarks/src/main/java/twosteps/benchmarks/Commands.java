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

    private Commands() {}

    static void million() throws IOException, InterruptedException {
        report("n=2^20, c=2: %s", measure("", "run", "--set", "n=1048576,c=2"));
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

    private static String measure(String javaOptions, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./twosteps"));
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
        return String.format(
                Locale.ROOT,
                "%.1f s, %s resident, exit code %d",
                (System.nanoTime() - start) / 1e9,
                peak == 0 ? "unknown memory" : Words.bytes(1024.0 * peak),
                process.exitValue());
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
