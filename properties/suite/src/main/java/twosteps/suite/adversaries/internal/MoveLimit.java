package twosteps.suite.adversaries.internal;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;

/** How long a user's adversary may think about one round. */
public record MoveLimit(Duration time) {
    /** Java cannot kill a thread. One that overruns is interrupted and abandoned, and does not keep the JVM alive. */
    private static final ExecutorService THINKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "twosteps-adversary");
        thread.setDaemon(true);
        return thread;
    });

    /** An overrun is bad input whose cause is a {@link TimeoutException}. */
    public <T> T call(String who, String when, Callable<T> code) throws ExecutionException {
        Future<T> answer = THINKERS.submit(code);
        try {
            return answer.get(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException overran) {
            throw new BadInputException(
                    who + " was stopped " + when + ": it did not return within "
                            + Words.number(time.toMillis() / 1000.0) + " s",
                    overran);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            answer.cancel(true);
        }
    }
}
