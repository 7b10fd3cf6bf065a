package twosteps.benchmarks;

import static twosteps.benchmarks.Benchmarks.report;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.DoubleStream;
import twosteps.model.churn.Adversary;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/** Whole runs against random churn, timed in this JVM. A time is the median of five repeats after one to warm up. */
final class WholeRuns {
    private static final Parameters LAB = Preset.LAB.parameters();
    private static final Parameters TINY = Preset.TINY.parameters();

    private WholeRuns() {}

    static void engines() {
        report("lab, swarm engine: %.1f ms a run", 1e3 * secondsPerRun(LAB, 100, 1));
        double swarm = secondsPerRun(TINY, 50, 1);
        double reference = seconds(() -> run(Settings.defaults().with(Engine.REFERENCE), 1));
        report(
                "tiny: swarm engine %.1f ms, reference engine %.1f s (one run), %.0f times faster",
                1e3 * swarm, reference, reference / swarm);
    }

    static void nearFailures() {
        for (String overrides : List.of("c=0.6", "c=0.5", "content-late=33")) {
            double usual = secondsPerRun(LAB, 50, 1);
            double near = secondsPerRun(LAB.with(overrides), 5, 1);
            report(
                    "%s: %.0f ms a run, %.1f times the %.1f ms at c=1",
                    overrides, 1e3 * near, near / usual, 1e3 * usual);
        }
    }

    static void designs() {
        double papers = secondsPerRun(LAB, 50, 1);
        report(
                "against the paper's protocol, Chord takes %.2f times as long and one-step %.2f times",
                secondsPerRun(LAB.with(Overlay.CHORD), 50, 1) / papers,
                secondsPerRun(LAB.with(Scheme.ONE_STEP), 50, 1) / papers);
    }

    static void threads() {
        double one = secondsPerRun(LAB, 300, 1);
        double two = secondsPerRun(LAB, 300, 2);
        report("threads: %.1f ms a run on one, %.1f on two, %.2f times faster", 1e3 * one, 1e3 * two, one / two);
    }

    static void nodes() {
        for (int nodes = 1024; nodes <= 102_400; nodes *= 10) {
            Parameters parameters = LAB.with(Parameter.N, nodes);
            double perRound = secondsPerRun(parameters, Math.max(1, 40_000 / nodes), 1) / parameters.rounds();
            report("n=%d: %.2f ms a round, %.1f MiB", nodes, 1e3 * perRound, liveMebibytes(parameters));
        }
    }

    static void rounds() {
        for (int rounds = 200; rounds <= 2000; rounds *= 10) {
            report("n=10240, %d rounds: %.1f MiB", rounds, liveMebibytes(LAB.with("n=10240,rounds=" + rounds)));
        }
    }

    private static double secondsPerRun(Parameters parameters, int runs, int threads) {
        Settings settings = Settings.defaults().with(parameters).withThreads(threads);
        return DoubleStream.generate(() -> seconds(() -> run(settings, runs)))
                        .limit(6)
                        .skip(1)
                        .sorted()
                        .toArray()[2]
                / runs;
    }

    private static void run(Settings settings, int runs) {
        long broken = new Checker(settings)
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, runs)
                .tally()
                .failures();
        if (broken > 0) {
            report("(%d of %d runs broke and ended early)", broken, runs);
        }
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The most heap that a run keeps alive, measured after a collection in every tenth round. */
    private static double liveMebibytes(Parameters parameters) {
        long before = liveBytes();
        long most = 0;
        Adversary adversary = Adversaries.RANDOM.newAdversary();
        Execution run = Execution.start(Engine.SWARM, parameters, 1);
        while (!run.isOver()) {
            run = run.next(adversary.moves(run.observation()));
            most = run.round() % 10 == 0 ? Math.max(most, liveBytes()) : most;
        }
        return (most - before) / 0x1p20;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
