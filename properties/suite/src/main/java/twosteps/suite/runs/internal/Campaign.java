package twosteps.suite.runs.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import twosteps.suite.settings.Settings;

/** Independent runs of one scenario on all cores. One execution feeds every event that wants it. */
public final class Campaign {
    private Campaign() {}

    /** An event, and in how many runs it is to be watched. */
    public record Order(Event<?> event, long runs) {}

    /** One ledger for each order. An order's runs are the first so many, whatever the other orders are. */
    public static List<Ledger> run(String task, Scenario scenario, List<Order> orders, Settings settings) {
        long runs = orders.stream().mapToLong(Order::runs).max().orElse(0);
        List<Ledger> ledgers = orders.stream().map(order -> new Ledger()).toList();
        if (runs > 0) {
            scenario.requireFeasible();
            long fitTogether = (long) (Runtime.getRuntime().maxMemory() / scenario.bytes());
            int threads = (int) Math.min(settings.threads(), Math.min(runs, fitTogether));
            settings.progress().start(task, runs * scenario.parameters().rounds());
            try {
                InOrder.run(runs, threads, index -> play(scenario, orders, index, settings, ledgers), Runnable::run);
            } finally {
                settings.progress().finish();
            }
        }
        return ledgers;
    }

    /** Plays a run, and returns the step that enters it in the ledgers. */
    private static Runnable play(
            Scenario scenario, List<Order> orders, long index, Settings settings, List<Ledger> ledgers) {
        int[] open = IntStream.range(0, orders.size())
                .filter(order -> index < orders.get(order).runs())
                .toArray();
        List<Event<?>> events = Arrays.stream(open)
                .<Event<?>>mapToObj(order -> orders.get(order).event())
                .toList();
        Run run = Run.of(scenario, Run.seedOf(settings.seed(), index), events, world -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            settings.progress()
                    .advance(world.broken().isPresent() ? scenario.parameters().rounds() - world.round() : 1);
        });
        return () -> {
            for (int event = 0; event < open.length; event++) {
                ledgers.get(open[event]).add(run.seed(), run.trials().get(event), run.neglected());
            }
        };
    }
}
