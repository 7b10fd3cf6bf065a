package twosteps.suite.adversaries.internal.external;

import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;

/** A program's standard error. It is passed on to ours after each round, so that a crash is told only once, in its error message. */
public final class StandardError {
    /** Before each line that an error message quotes. No other message has several lines. */
    public static final String QUOTED_LINE = "\n  | ";

    private static final int KEPT_LINES = 12;
    private static final int LONGEST_LINE = 2000;

    private final Deque<String> kept = new ArrayDeque<>();
    private final Thread reader;
    private int unshown;

    StandardError(InputStream pipe) {
        Lines lines = new Lines(pipe, LONGEST_LINE);
        reader = new Thread(
                () -> Stream.generate(lines::next)
                        .takeWhile(Optional::isPresent)
                        .forEach(line -> add(line.orElseThrow())),
                "twosteps-adversary-errors");
        reader.setDaemon(true);
        reader.start();
    }

    private synchronized void add(String line) {
        if (kept.size() == KEPT_LINES) {
            String oldest = kept.remove();
            if (unshown == KEPT_LINES) {
                System.err.println(oldest);
                unshown--;
            }
        }
        kept.add(line);
        unshown++;
    }

    synchronized void passOn() {
        kept.stream().skip((long) kept.size() - unshown).forEach(System.err::println);
        unshown = 0;
    }

    /** An error in the next run must not quote this one. */
    synchronized void forget() {
        passOn();
        kept.clear();
    }

    synchronized String lastLines() {
        unshown = 0;
        return kept.isEmpty() ? "" : ". Its standard error ends with:" + QUOTED_LINE + String.join(QUOTED_LINE, kept);
    }

    void awaitItsEnd(Duration patience) {
        try {
            reader.join(patience.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
