package twosteps.cli.internal.commands;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import twosteps.cli.internal.text.Terminal;
import twosteps.suite.adversaries.internal.external.Child;
import twosteps.suite.internal.running.RunControl;

/** Turns Ctrl-C into a request to stop, and holds the JVM until the partial result is out. */
final class Interruption {
    private static final long PATIENCE_SECONDS = 60;

    private final CountDownLatch published = new CountDownLatch(1);
    private final Thread hook;

    Interruption(RunControl control, Terminal terminal) {
        hook = new Thread(() -> stop(control, terminal), "twosteps-interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void stop(RunControl control, Terminal terminal) {
        control.requestStop();
        try {
            if (!published.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Child.killAll();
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
