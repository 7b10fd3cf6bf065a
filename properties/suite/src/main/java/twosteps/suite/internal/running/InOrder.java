package twosteps.suite.internal.running;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** Spreads numbered jobs over threads and hands their results over in order. */
public final class InOrder {
    /** Jobs queued per thread: enough to bridge a slow one, few enough for millions of jobs to need no memory. */
    private static final int QUEUED = 16;

    private InOrder() {}

    /** The first job in order that throws ends it all, with that exception. */
    public static <T> void run(long jobs, int threads, LongFunction<T> job, Consumer<T> collector) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "twosteps-run");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Future<T>> queued = new ArrayDeque<>();
            long submitted = 0;
            while (submitted < jobs || !queued.isEmpty()) {
                while (submitted < jobs && queued.size() < (long) QUEUED * threads) {
                    long number = submitted++;
                    queued.add(pool.submit(() -> job.apply(number)));
                }
                collector.accept(await(queued.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** The result of a job on another thread, or the very exception that it threw. */
    public static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", interrupted);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (failed.getCause() instanceof Error cause) {
                throw cause;
            }
            throw new IllegalStateException(failed);
        }
    }
}
