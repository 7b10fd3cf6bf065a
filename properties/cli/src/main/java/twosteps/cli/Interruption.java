package twosteps.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import twosteps.suite.runs.internal.Logistics;

/** Turns Ctrl-C into a request to stop, and holds the JVM until the partial result is out. */
final class Interruption {
    private static final long PATIENCE_SECONDS = 60;

    private final CountDownLatch published = new CountDownLatch(1);
    private final Thread hook;

    Interruption(Logistics logistics, Terminal terminal) {
        hook = new Thread(() -> stop(logistics, terminal), "twosteps-interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void stop(Logistics logistics, Terminal terminal) {
        logistics.requestStop();
        try {
            if (!published.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                terminal.note("twosteps: stopped without a result; continue with --resume");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    void close() {
        published.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and the latch has let it go.
        }
    }
}
